import { citySearch } from '../settings/city-search.js';

// @ts-expect-error The build makes this module from the GeoNames list.
import rows from 'city-list';

export const findCities = citySearch(rows);
