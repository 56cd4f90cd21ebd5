const STATES = {
  Northeast: 'CT MA ME NH NJ NY PA RI VT',
  Midwest: 'IA IL IN KS MI MN MO ND NE OH SD WI',
  South: 'AL AR DC DE FL GA KY LA MD MS NC OK SC TN TX VA WV',
  West: 'AK AZ CA CO HI ID MT NM NV OR UT WA WY',
  Territories: 'AS CQ GU PR VI',
};

/** The census regions, with the FAA's codes for their states. */
export default Object.entries(STATES).map(([name, states]) => ({
  name,
  states: states.split(' '),
}));
