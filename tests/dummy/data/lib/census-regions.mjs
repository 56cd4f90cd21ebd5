const STATES = {
  Northeast: 'CT MA ME NH NJ NY PA RI VT',
  Midwest: 'IA IL IN KS MI MN MO ND NE OH SD WI',
  South: 'AL AR DC DE FL GA KY LA MD MS NC OK SC TN TX VA WV',
  West: 'AK AZ CA CO HI ID MT NM NV OR UT WA WY',
  // The Census Bureau puts these in no region. CQ is the FAA's Northern Marianas.
  Territories: 'AS CQ GU PR VI',
};

export function regionOf(state) {
  return Object.keys(STATES).find((region) =>
    STATES[region].split(' ').includes(state),
  );
}
