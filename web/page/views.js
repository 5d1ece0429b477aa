import { AnniversariesView } from './anniversaries/anniversaries-view.jsx';
import { BatchView } from './batch/batch-view.jsx';
import { ConvertView } from './convert/convert-view.jsx';
import { MonthView } from './month/month-view.jsx';
import { YearView } from './year/year-view.jsx';

/** In the order of the tabs. The ids are part of links, and so are promised for good. */
export const VIEWS = [
  { id: 'convert', en: 'Convert', he: 'המרה', View: ConvertView },
  { id: 'month', en: 'Month', he: 'חודש', View: MonthView },
  { id: 'year', en: 'Year', he: 'שנה', View: YearView },
  { id: 'anniversaries', en: 'Anniversaries', he: 'ימי שנה', View: AnniversariesView },
  { id: 'batch', en: 'Batch', he: 'רשימות', View: BatchView },
];
