import { ConvertView } from './convert/convert-view.jsx';
import { late } from './shell/late.jsx';

const MonthView = late(async () => (await import('./month/month-view.jsx')).MonthView);
const HolidaysView = late(async () => (await import('./holidays/holidays-view.jsx')).HolidaysView);
const YearView = late(async () => (await import('./year/year-view.jsx')).YearView);
const AnniversariesView = late(
  async () => (await import('./anniversaries/anniversaries-view.jsx')).AnniversariesView,
);
const BatchView = late(async () => (await import('./batch/batch-view.jsx')).BatchView);

/** In the order of the tabs. The ids are part of links, and so are promised for good. */
export const VIEWS = [
  { id: 'convert', en: 'Convert', he: 'המרה', View: ConvertView },
  { id: 'month', en: 'Month', he: 'חודש', View: MonthView },
  { id: 'holidays', en: 'Holidays', he: 'חגים', View: HolidaysView },
  { id: 'year', en: 'Year', he: 'שנה', View: YearView },
  { id: 'anniversaries', en: 'Anniversaries', he: 'ימי שנה', View: AnniversariesView },
  { id: 'batch', en: 'Batch', he: 'רשימות', View: BatchView },
];
