// The names that Windows, Outlook and Exchange give to zones, each with a place that keeps that time.

const PLACES = {
  America:
    'Aleutian:Adak,Alaskan:Anchorage,Pacific:Los_Angeles,Pacific (Mexico):Tijuana,US Mountain:Phoenix,Mountain:Denver,' +
    'Mountain (Mexico):Mazatlan,Yukon:Whitehorse,Central America:Guatemala,Central:Chicago,Canada Central:Regina,' +
    'Central (Mexico):Mexico_City,SA Pacific:Bogota,Eastern:New_York,Eastern (Mexico):Cancun,US Eastern:Indianapolis,' +
    'Cuba:Havana,Paraguay:Asuncion,Atlantic:Halifax,Venezuela:Caracas,Central Brazilian:Cuiaba,SA Western:La_Paz,' +
    'Pacific SA:Santiago,Newfoundland:St_Johns,E. South America:Sao_Paulo,SA Eastern:Cayenne,Argentina:Buenos_Aires,' +
    'Greenland:Godthab,Montevideo:Montevideo',
  Europe:
    'GMT:London,W. Europe:Berlin,Central Europe:Budapest,Romance:Paris,Central European:Warsaw,GTB:Bucharest,' +
    'E. Europe:Chisinau,FLE:Kiev,Kaliningrad:Kaliningrad,Turkey:Istanbul,Belarus:Minsk,Russian:Moscow',
  Africa:
    'Morocco:Casablanca,W. Central Africa:Lagos,Egypt:Cairo,South Africa:Johannesburg,Sudan:Khartoum,Libya:Tripoli,' +
    'Namibia:Windhoek,E. Africa:Nairobi',
  Asia:
    'Jordan:Amman,Middle East:Beirut,Syria:Damascus,Israel:Jerusalem,Arabic:Baghdad,Arab:Riyadh,Iran:Tehran,' +
    'Arabian:Dubai,Azerbaijan:Baku,Georgian:Tbilisi,Caucasus:Yerevan,Afghanistan:Kabul,West Asia:Tashkent,' +
    'Ekaterinburg:Yekaterinburg,Pakistan:Karachi,India:Kolkata,Sri Lanka:Colombo,Nepal:Kathmandu,Central Asia:Bishkek,' +
    'Bangladesh:Dhaka,Myanmar:Yangon,SE Asia:Bangkok,North Asia:Krasnoyarsk,N. Central Asia:Novosibirsk,China:Shanghai,' +
    'North Asia East:Irkutsk,Singapore:Singapore,Taipei:Taipei,Ulaanbaatar:Ulaanbaatar,Tokyo:Tokyo,Korea:Seoul,' +
    'Yakutsk:Yakutsk,Vladivostok:Vladivostok',
  Australia:
    'W. Australia:Perth,Cen. Australia:Adelaide,AUS Central:Darwin,E. Australia:Brisbane,AUS Eastern:Sydney,Tasmania:Hobart',
  Pacific:
    'Hawaiian:Honolulu,West Pacific:Port_Moresby,Central Pacific:Guadalcanal,New Zealand:Auckland,Fiji:Fiji,' +
    'Tonga:Tongatapu,Samoa:Apia',
  Atlantic: 'Azores:Azores,Cape Verde:Cape_Verde,Greenwich:Reykjavik',
  Indian: 'Mauritius:Mauritius',
};

/** The names that Intl may know the zone by. Windows also shows a zone as "(UTC+01:00) Amsterdam, Berlin, Rome". */
export function placesOfWindowsZone(name: string): string[] {
  const [, shown] = /^\((?:UTC|GMT)[^)]*\) *([^,]+)/i.exec(name) ?? [];
  const wanted = (shown ?? name).replace(/ (standard )?time( \(US & Canada\))?/i, '').toLowerCase();
  if (wanted === name.toLowerCase()) return [];
  const listed = Object.entries(PLACES).flatMap(([region, list]) =>
    list
      .split(',')
      .map((entry) => entry.split(':'))
      .flatMap(([own, place]) => (own.toLowerCase() === wanted ? [`${region}/${place}`] : [])),
  );
  return [...listed, ...(shown ? Object.keys(PLACES).map((region) => `${region}/${shown.replaceAll(' ', '_')}`) : [])];
}
