// @ts-expect-error The build makes this module from the GeoNames list.
import packed from 'city-list';
import { unpackCities } from './city-list.js';
import { citySearch } from './city-search.js';

export const ready = unpackCities(packed).then(citySearch);
