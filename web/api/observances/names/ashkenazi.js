// prettier-ignore
export const holidays = [
  'Rosh Hashanah', 'Yom Kippur', 'Sukkos', 'Hoshana Rabbah', 'Shemini Atzeres', 'Simchas Torah',
  'Pesach', 'Shavuos',
  'Erev Rosh Hashanah', 'Erev Yom Kippur', 'Erev Sukkos', 'Erev Pesach', 'Erev Shavuos',
  'Rosh Chodesh', 'Chanukah', 'Tu BiShvat', 'Purim', 'Shushan Purim', 'Purim Katan',
  'Shushan Purim Katan', 'Purim Meshulash', 'Pesach Sheni', 'Lag BaOmer', 'Tu BeAv',
  'Leil Selichos', 'Birkas HaChamah',
  'Tzom Gedaliah', 'Asara BeTeves', "Ta'anis Esther", "Ta'anis Bechoros", 'Tzom Tammuz', 'Tisha BeAv',
  'Shabbos Shuva', 'Shabbos Shirah', 'Shabbos Shekalim', 'Shabbos Zachor', 'Shabbos Parah',
  'Shabbos HaChodesh', 'Shabbos HaGadol', 'Shabbos Chazon', 'Shabbos Nachamu', 'Shabbos Mevarchim',
  'Yom HaShoah', 'Yom HaZikaron', 'Yom HaAtzmaut', 'Yom Yerushalayim', 'Sigd', 'Yom HaAliyah',
];

// prettier-ignore
export const portions = [
  'Bereishis', 'Noach', 'Lech Lecha', 'Vayeira', 'Chayei Sarah', 'Toldos', 'Vayeitzei', 'Vayishlach',
  'Vayeishev', 'Miketz', 'Vayigash', 'Vayechi',
  'Shemos', "Va'era", 'Bo', 'Beshalach', 'Yisro', 'Mishpatim', 'Terumah', 'Tetzaveh', 'Ki Sisa',
  'Vayakhel', 'Pekudei',
  'Vayikra', 'Tzav', 'Shemini', 'Tazria', 'Metzora', 'Acharei Mos', 'Kedoshim', 'Emor', 'Behar',
  'Bechukosai',
  'Bamidbar', 'Naso', "Beha'aloscha", 'Shelach', 'Korach', 'Chukas', 'Balak', 'Pinchas', 'Matos',
  'Masei',
  'Devarim', "Va'eschanan", 'Eikev', "Re'eh", 'Shoftim', 'Ki Seitzei', 'Ki Savo', 'Nitzavim',
  'Vayeilech', "Ha'azinu",
];

export const hyphen = '-';
