import { MONTH_NAMES } from '../../dates/month-names.js';

/** @type {import('./index.js').LocaleTable} */
export const en = {
  months: MONTH_NAMES,
  weekdays: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Shabbat', 'Sunday'],
  reads: {
    months: [
      'tishri,tishre,tishrey,tishrai,tishray,tishry,tisri,tisre,tisrei',
      'hesvan,marheshvan,marhesvan,mar heshvan,mar hesvan,marahshevan,marahshvan',
      'kislef,kisleu,chislev,chisleu',
      'teveth,tebet,tebeth,teivet',
      'shvat,shebat,sebat,sevat,svat,shbat,shevath,shebath',
      'adhar',
      '',
      'iyyar,ijar,iar',
      '',
      'tamus,thamuz,tamooz',
      'ab,menahem av,menahem ab',
      'elool',
      'first adar,adari',
      'second adar,adarii,veadar,vadar,ve adar',
    ],
    whichAdar: [
      'i,1,a,aleph,alef,rishon,harishon,first',
      'ii,2,b,bet,beth,beit,sheni,hasheni,second',
    ],
    civilMonths: [
      'january,jan',
      'february,feb',
      'march,mar',
      'april,apr',
      'may',
      'june,jun',
      'july,jul',
      'august,aug',
      'september,sep,sept',
      'october,oct',
      'november,nov',
      'december,dec',
    ],
    weekdays: [
      'mon,yom sheni',
      'tue,tues,yom shlishi',
      'wed,weds,yom revii',
      'thu,thur,thurs,yom hamishi',
      'fri,yom shishi',
      'saturday,sat,sabbath,shabbath,yom shabbat',
      'sun,yom rishon',
    ],
    // prettier-ignore
    ordinals: [
      'first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth',
      'eleventh', 'twelfth', 'thirteenth', 'fourteenth', 'fifteenth', 'sixteenth', 'seventeenth',
      'eighteenth', 'nineteenth', 'twentieth', 'twenty first', 'twenty second', 'twenty third',
      'twenty fourth', 'twenty fifth', 'twenty sixth', 'twenty seventh', 'twenty eighth',
      'twenty ninth', 'thirtieth', 'thirty first',
    ],
    eras: ['am,a m,anno mundi', 'ce,c e,ad,a d', 'bce,b c e,bc,b c'],
    prefixes: 'b,be,bi',
    fillers: 'st,nd,rd,th,of,the,on,in,at,day,month,year',
  },
};
