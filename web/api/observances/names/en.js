// prettier-ignore
export const holidays = [
  'Rosh Hashanah', 'Yom Kippur', 'Sukkot', 'Hoshana Rabbah', 'Shemini Atzeret', 'Simchat Torah',
  'Pesach', 'Shavuot',
  'Erev Rosh Hashanah', 'Erev Yom Kippur', 'Erev Sukkot', 'Erev Pesach', 'Erev Shavuot',
  'Rosh Chodesh', 'Chanukah', 'Tu BiShvat', 'Purim', 'Shushan Purim', 'Purim Katan',
  'Shushan Purim Katan', 'Purim Meshulash', 'Pesach Sheni', 'Lag BaOmer', 'Tu BeAv',
  'Leil Selichot', 'Birkat HaChamah',
  'Tzom Gedaliah', 'Asara BeTevet', "Ta'anit Esther", "Ta'anit Bechorot", 'Tzom Tammuz', 'Tisha BeAv',
  'Shabbat Shuva', 'Shabbat Shirah', 'Shabbat Shekalim', 'Shabbat Zachor', 'Shabbat Parah',
  'Shabbat HaChodesh', 'Shabbat HaGadol', 'Shabbat Chazon', 'Shabbat Nachamu', 'Shabbat Mevarchim',
  'Yom HaShoah', 'Yom HaZikaron', 'Yom HaAtzmaut', 'Yom Yerushalayim', 'Sigd', 'Yom HaAliyah',
];

// prettier-ignore
export const portions = [
  'Bereshit', 'Noach', 'Lech Lecha', 'Vayera', 'Chayei Sarah', 'Toldot', 'Vayetze', 'Vayishlach',
  'Vayeshev', 'Miketz', 'Vayigash', 'Vayechi',
  'Shemot', "Va'era", 'Bo', 'Beshalach', 'Yitro', 'Mishpatim', 'Terumah', 'Tetzaveh', 'Ki Tisa',
  'Vayakhel', 'Pekudei',
  'Vayikra', 'Tzav', 'Shemini', 'Tazria', 'Metzora', 'Acharei Mot', 'Kedoshim', 'Emor', 'Behar',
  'Bechukotai',
  'Bamidbar', 'Naso', "Beha'alotcha", 'Shelach', 'Korach', 'Chukat', 'Balak', 'Pinchas', 'Matot',
  'Masei',
  'Devarim', "Va'etchanan", 'Ekev', "Re'eh", 'Shoftim', 'Ki Tetze', 'Ki Tavo', 'Nitzavim',
  'Vayelech', "Ha'azinu",
];

export const hyphen = '-';
