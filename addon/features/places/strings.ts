export interface PlaceStrings {
  searchPlaces: string;
  search: string;
  searching: string;
  noPlaces: string;
  placesFound: string;
  locate: string;
  locating: string;
  yourLocation: string;
  locationDenied: string;
  locationUnavailable: string;
}

export const PLACE_STRINGS: PlaceStrings = {
  searchPlaces: 'Search for a place',
  search: 'Search',
  searching: 'Searching…',
  noPlaces: 'No places found.',
  placesFound: 'Places found: {count}',
  locate: 'Show my location',
  locating: 'Finding your location…',
  yourLocation: 'Your location',
  locationDenied:
    'This site may not use your location. Allow it in your browser’s settings for the site.',
  locationUnavailable: 'Your location could not be found.',
};
