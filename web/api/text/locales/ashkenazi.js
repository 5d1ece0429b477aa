/** @type {import('./index.js').LocaleTable} */
export const ashkenazi = {
  // prettier-ignore
  months: [
    'Tishrei', 'Cheshvan', 'Kislev', 'Teves', 'Shevat', 'Adar',
    'Nisan', 'Iyar', 'Sivan', 'Tammuz', 'Av', 'Elul', 'Adar I', 'Adar II',
  ],
  weekdays: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Shabbos', 'Sunday'],
  reads: {
    months: [
      '',
      'heshvon,heshven,marheshvon,mar heshvon',
      'kisleiv,kisleyv',
      'teives,teveis,teiveis,teyves',
      'shvot,shevot',
      'ador',
      'nison,nisen',
      'iyor',
      'sivon,siven',
      'tamez',
      'ov,menahem ov',
    ],
    whichAdar: ['rishoin', 'beis,bais,beys,bes,sheini,sheyni'],
    weekdays: ['', '', '', '', '', 'shabbes,shabbas,shabbos kodesh'],
  },
};
