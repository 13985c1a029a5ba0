// Written by `npm run generate` from the IANA Time Zone Database, which is in the public domain. Do not edit.

export const VERSION: string = "2026f";

/** An object, since the build would write a plain string into each place that uses it. */
export const DATA: { readonly names: string; readonly zones: string } = {
  /** A line for each zone, with a space on both sides of each of its names and `|` to keep the last space. */
  names: ` Antarctica/Troll |
 Africa/Casablanca |
 Africa/El_Aaiun |
 Etc/GMT-1 |
 Etc/GMT-2 |
 Asia/Tehran Iran |
 Europe/Minsk |
 Asia/Istanbul Europe/Istanbul Turkey |
 Asia/Amman |
 Asia/Damascus |
 Asia/Baghdad |
 Asia/Aden |
 Asia/Riyadh |
 Asia/Kuwait |
 Asia/Bahrain |
 Asia/Qatar |
 Antarctica/Syowa |
 Etc/GMT-3 |
 Asia/Kabul |
 Asia/Yerevan |
 Asia/Tbilisi |
 Europe/Saratov |
 Europe/Astrakhan |
 Europe/Ulyanovsk |
 Asia/Baku |
 Europe/Samara |
 Asia/Dubai |
 Indian/Mahe |
 Indian/Reunion |
 Indian/Mauritius |
 Asia/Muscat |
 Etc/GMT-4 |
 Asia/Colombo |
 Asia/Kathmandu Asia/Katmandu |
 Asia/Aqtau |
 Asia/Oral |
 Asia/Atyrau |
 Asia/Aqtobe |
 Asia/Ashgabat Asia/Ashkhabad |
 Asia/Yekaterinburg |
 Asia/Qostanay |
 Asia/Qyzylorda |
 Asia/Samarkand |
 Asia/Dushanbe |
 Asia/Tashkent |
 Indian/Maldives |
 Asia/Almaty |
 Indian/Kerguelen |
 Antarctica/Mawson |
 Antarctica/Vostok |
 Etc/GMT-5 |
 Asia/Rangoon Asia/Yangon |
 Indian/Cocos |
 Indian/Chagos |
 Asia/Omsk |
 Asia/Bishkek |
 Asia/Kashgar Asia/Urumqi |
 Asia/Thimbu Asia/Thimphu |
 Asia/Dacca Asia/Dhaka |
 Etc/GMT-6 |
 Asia/Novosibirsk |
 Asia/Barnaul |
 Asia/Tomsk |
 Asia/Novokuznetsk |
 Asia/Hovd |
 Asia/Krasnoyarsk |
 Asia/Bangkok |
 Asia/Vientiane |
 Asia/Phnom_Penh |
 Indian/Christmas |
 Asia/Ho_Chi_Minh Asia/Saigon |
 Antarctica/Davis |
 Etc/GMT-7 |
 Australia/Eucla |
 Asia/Kuala_Lumpur |
 Asia/Singapore Singapore |
 Asia/Irkutsk |
 Asia/Choibalsan Asia/Ulaanbaatar Asia/Ulan_Bator |
 Asia/Kuching |
 Asia/Brunei |
 Antarctica/Casey |
 Etc/GMT-8 |
 Pacific/Palau |
 Asia/Chita |
 Asia/Dili |
 Asia/Yakutsk |
 Asia/Khandyga |
 Etc/GMT-9 |
 Australia/LHI Australia/Lord_Howe |
 Pacific/Chuuk |
 Asia/Vladivostok |
 Asia/Ust-Nera |
 Pacific/Port_Moresby Pacific/Truk Pacific/Yap |
 Antarctica/DumontDUrville |
 Etc/GMT-10 |
 Pacific/Norfolk |
 Pacific/Kosrae |
 Pacific/Pohnpei |
 Asia/Sakhalin |
 Asia/Magadan |
 Asia/Srednekolymsk |
 Pacific/Bougainville |
 Pacific/Guadalcanal Pacific/Ponape |
 Pacific/Noumea |
 Pacific/Efate |
 Etc/GMT-11 |
 NZ-CHAT Pacific/Chatham |
 Asia/Kamchatka |
 Pacific/Wake |
 Pacific/Nauru |
 Kwajalein Pacific/Kwajalein |
 Pacific/Majuro |
 Pacific/Tarawa |
 Asia/Anadyr |
 Pacific/Fiji |
 Pacific/Funafuti |
 Pacific/Wallis |
 Etc/GMT-12 |
 Pacific/Fakaofo |
 Pacific/Tongatapu |
 Pacific/Apia |
 Pacific/Enderbury Pacific/Kanton |
 Etc/GMT-13 |
 Pacific/Kiritimati |
 Etc/GMT-14 |
 Factory |
 Atlantic/Azores |
 Etc/GMT+1 |
 Atlantic/Cape_Verde |
 America/Scoresbysund |
 America/Godthab America/Nuuk |
 Etc/GMT+2 |
 America/Noronha Brazil/DeNoronha |
 Atlantic/South_Georgia |
 America/Miquelon |
 Etc/GMT+3 |
 America/Recife |
 America/Maceio |
 America/Fortaleza |
 America/Bahia |
 America/Sao_Paulo Brazil/East |
 America/Araguaina |
 America/Belem |
 America/Cayenne |
 America/Santarem |
 America/Paramaribo |
 America/Montevideo |
 America/Asuncion |
 Atlantic/Stanley |
 America/Argentina/Buenos_Aires America/Buenos_Aires |
 America/Argentina/Cordoba America/Cordoba America/Rosario |
 America/Argentina/Tucuman |
 America/Argentina/Jujuy America/Jujuy |
 America/Argentina/Salta |
 America/Argentina/Catamarca America/Argentina/ComodRivadavia America/Catamarca |
 America/Argentina/San_Luis |
 America/Argentina/La_Rioja |
 America/Argentina/Ushuaia |
 America/Argentina/San_Juan |
 America/Argentina/Mendoza America/Mendoza |
 America/Argentina/Rio_Gallegos |
 America/Punta_Arenas |
 America/Coyhaique |
 Antarctica/Rothera |
 Antarctica/Palmer |
 America/Santiago Chile/Continental |
 Etc/GMT+4 |
 America/Campo_Grande |
 America/Cuiaba |
 America/Guyana |
 America/Manaus Brazil/West |
 America/Boa_Vista |
 America/Porto_Velho |
 America/Caracas |
 America/La_Paz |
 Etc/GMT+5 |
 America/Porto_Acre America/Rio_Branco Brazil/Acre |
 America/Eirunepe |
 America/Bogota |
 America/Lima |
 America/Guayaquil |
 Chile/EasterIsland Pacific/Easter |
 Etc/GMT+6 |
 Pacific/Galapagos |
 Etc/GMT+7 |
 Etc/GMT+8 |
 Pacific/Pitcairn |
 Pacific/Marquesas |
 Etc/GMT+9 |
 Pacific/Gambier |
 Etc/GMT+10 |
 Pacific/Tahiti |
 Pacific/Rarotonga |
 Etc/GMT+11 |
 Pacific/Niue |
 Etc/GMT+12 |
 Australia/Adelaide Australia/South |
 Australia/Broken_Hill Australia/Yancowinna |
 Australia/Darwin Australia/North |
 Australia/Melbourne Australia/Victoria |
 Australia/Currie Australia/Hobart Australia/Tasmania |
 Australia/ACT Australia/Canberra Australia/NSW Australia/Sydney |
 Antarctica/Macquarie |
 Australia/Lindeman |
 Australia/Brisbane Australia/Queensland |
 America/Nome |
 America/Anchorage US/Alaska |
 America/Yakutat |
 America/Sitka |
 America/Juneau |
 America/Metlakatla |
 America/Glace_Bay |
 America/Goose_Bay |
 America/Halifax Canada/Atlantic |
 America/Moncton |
 Atlantic/Bermuda |
 America/Thule |
 America/Blanc-Sablon |
 America/Barbados |
 America/St_Lucia |
 America/Martinique |
 America/St_Vincent |
 America/Dominica |
 America/Port_of_Spain |
 America/Guadeloupe |
 America/Grenada |
 America/Antigua |
 America/Montserrat |
 America/St_Kitts |
 America/Anguilla |
 America/Tortola |
 America/St_Thomas |
 America/Kralendijk America/Lower_Princes America/Marigot America/Puerto_Rico America/St_Barthelemy America/Virgin |
 America/Curacao |
 America/Santo_Domingo |
 America/Aruba |
 Australia/Perth Australia/West |
 Africa/Windhoek |
 Africa/Gaborone |
 Africa/Lubumbashi |
 Africa/Lusaka |
 Africa/Bujumbura |
 Africa/Kigali |
 Africa/Harare |
 Africa/Juba |
 Africa/Khartoum |
 Africa/Maputo |
 Africa/Blantyre |
 Europe/Madrid |
 Africa/Ceuta |
 Europe/Gibraltar |
 Europe/Luxembourg |
 Europe/Monaco |
 Europe/Busingen Europe/Zurich |
 Europe/Vaduz |
 Europe/Oslo |
 Europe/Rome Europe/San_Marino Europe/Vatican |
 Europe/Copenhagen |
 Arctic/Longyearbyen Atlantic/Jan_Mayen Europe/Berlin |
 Europe/Bratislava Europe/Prague |
 Europe/Ljubljana |
 Europe/Malta |
 Europe/Zagreb |
 Europe/Vienna |
 Europe/Stockholm |
 Europe/Sarajevo |
 Europe/Budapest |
 Europe/Tirane |
 Europe/Belgrade Europe/Podgorica |
 Europe/Warsaw Poland |
 Europe/Skopje |
 Europe/Andorra |
 Europe/Paris |
 Europe/Brussels |
 Europe/Amsterdam |
 CET |
 Africa/Tunis |
 Africa/Algiers |
 Asia/Macao Asia/Macau |
 Asia/Chongqing Asia/Chungking Asia/Harbin Asia/Shanghai PRC |
 Asia/Taipei ROC |
 America/Havana Cuba |
 CST6CDT |
 America/Matamoros |
 America/Indiana/Knox America/Knox_IN US/Indiana-Starke |
 America/Indiana/Tell_City |
 America/Menominee |
 America/Chicago US/Central |
 America/North_Dakota/Center |
 America/North_Dakota/New_Salem |
 America/North_Dakota/Beulah |
 America/Ojinaga |
 America/Rankin_Inlet |
 America/Resolute |
 America/Costa_Rica |
 America/Managua |
 America/Tegucigalpa |
 America/Belize |
 America/El_Salvador |
 America/Merida |
 America/Guatemala |
 America/Mexico_City Mexico/General |
 America/Monterrey |
 America/Regina Canada/Saskatchewan |
 America/Bahia_Banderas |
 America/Chihuahua |
 America/Swift_Current |
 America/Edmonton America/Yellowknife Canada/Mountain |
 America/Inuvik |
 Pacific/Saipan |
 Pacific/Guam |
 Africa/Kampala |
 Africa/Asmera Africa/Nairobi |
 Africa/Addis_Ababa |
 Africa/Asmara |
 Africa/Dar_es_Salaam |
 Africa/Djibouti |
 Indian/Comoro |
 Indian/Mayotte |
 Africa/Mogadishu |
 Indian/Antananarivo |
 Asia/Gaza |
 Asia/Hebron |
 Asia/Beirut |
 Europe/Sofia |
 Europe/Athens |
 Europe/Riga |
 Europe/Tallinn |
 Europe/Helsinki Europe/Mariehamn |
 Europe/Vilnius |
 Europe/Bucharest |
 Europe/Chisinau Europe/Tiraspol |
 Europe/Kiev Europe/Kyiv Europe/Uzhgorod Europe/Zaporozhye |
 Asia/Nicosia Europe/Nicosia |
 Asia/Famagusta |
 EET |
 Africa/Cairo Egypt |
 Africa/Tripoli Libya |
 Europe/Kaliningrad |
 EST5EDT |
 America/Grand_Turk |
 America/Port-au-Prince |
 America/New_York US/Eastern |
 America/Nassau |
 America/Montreal America/Nipigon America/Thunder_Bay America/Toronto Canada/Eastern |
 America/Detroit US/Michigan |
 America/Kentucky/Monticello |
 America/Indiana/Vevay |
 America/Kentucky/Louisville America/Louisville |
 America/Fort_Wayne America/Indiana/Indianapolis America/Indianapolis US/East-Indiana |
 America/Indiana/Marengo |
 America/Indiana/Winamac |
 America/Indiana/Petersburg |
 America/Indiana/Vincennes |
 America/Iqaluit America/Pangnirtung |
 EST |
 America/Jamaica Jamaica |
 America/Coral_Harbour America/Panama |
 America/Cayman |
 America/Cancun |
 America/Atikokan |
 America/Rainy_River America/Winnipeg Canada/Central |
 Europe/Belfast Europe/London GB GB-Eire |
 Europe/Jersey |
 Europe/Guernsey |
 Europe/Isle_of_Man |
 Atlantic/St_Helena |
 Africa/Accra |
 Africa/Bamako |
 Africa/Monrovia |
 Africa/Freetown |
 Africa/Conakry |
 Africa/Bissau |
 Africa/Nouakchott |
 Africa/Banjul |
 Africa/Dakar |
 America/Danmarkshavn |
 Atlantic/Reykjavik |
 Africa/Ouagadougou |
 Africa/Abidjan Africa/Timbuktu Iceland |
 Africa/Sao_Tome |
 Africa/Lome |
 Etc/GMT Etc/GMT+0 Etc/GMT-0 Etc/GMT0 Etc/Greenwich GMT GMT+0 GMT-0 GMT0 Greenwich |
 Asia/Hong_Kong Hongkong |
 America/Adak America/Atka US/Aleutian |
 HST |
 Pacific/Honolulu Pacific/Johnston US/Hawaii |
 Eire Europe/Dublin |
 Asia/Jerusalem Asia/Tel_Aviv Israel |
 Asia/Calcutta Asia/Kolkata |
 Asia/Tokyo Japan |
 Asia/Pyongyang |
 Asia/Seoul ROK |
 MET |
 Europe/Simferopol |
 Europe/Moscow W-SU |
 Europe/Volgograd |
 Europe/Kirov |
 MST7MDT |
 America/Denver America/Shiprock Navajo US/Mountain |
 America/Ciudad_Juarez |
 America/Boise |
 America/Cambridge_Bay |
 MST |
 America/Mazatlan Mexico/BajaSur |
 America/Hermosillo |
 America/Phoenix US/Arizona |
 America/Creston |
 America/Dawson_Creek |
 America/Fort_Nelson |
 America/Vancouver Canada/Pacific |
 America/Whitehorse Canada/Yukon |
 America/Dawson |
 America/St_Johns Canada/Newfoundland |
 Antarctica/South_Pole NZ Pacific/Auckland |
 Antarctica/McMurdo |
 Asia/Karachi |
 Asia/Manila |
 PST8PDT |
 America/Ensenada America/Santa_Isabel America/Tijuana Mexico/BajaNorte |
 America/Los_Angeles US/Pacific |
 Africa/Maseru |
 Africa/Johannesburg |
 Africa/Mbabane |
 Pacific/Midway |
 Pacific/Pago_Pago Pacific/Samoa US/Samoa |
 Etc/UCT Etc/UTC Etc/Universal Etc/Zulu UCT UTC Universal Zulu |
 Africa/Malabo |
 Africa/Libreville |
 Africa/Douala |
 Africa/Luanda |
 Africa/Ndjamena |
 Africa/Brazzaville |
 Africa/Kinshasa |
 Africa/Bangui |
 Africa/Niamey |
 Africa/Porto-Novo |
 Africa/Lagos |
 Atlantic/Faeroe Atlantic/Faroe |
 Europe/Lisbon Portugal |
 Atlantic/Canary |
 Atlantic/Madeira |
 WET |
 Asia/Jakarta |
 Asia/Pontianak |
 Asia/Jayapura |
 Asia/Makassar Asia/Ujung_Pandang |`,
  /** The same zones, a line each, in the format of packed-zone.ts. */
  zones: `<+00>0<+02>-2,M3.5.0/1,M10.5.0/3|0,-00 4,, 0|9m6,2
<+00>0|.-1ek,LMT 2,, 0 2 0,,|-g45,2 -8tl,1 72c -5i 1er 2mb 142 4i5,,o 4hl 1pi,,0 1o3 8p 9c 1 1n w -1i 1cn,3 1t3 6jj,1 63v 1 -a -t -c -s -7 s,,4 -9,,6 -6z -84 -35 -2c -78 -70 -3o -3c -6n -6s -3h -3p -70 -6f -34 -3w -77 -61 -2x -4h -7e -5n -2q -4o -7s -5g,3 -16,4,6 -3w,,4 -e -7 -7 -e -e -7 -7 -e -7 -7 -e -7 -7 -e -43,2,4
<+00>0|.-2g0,LMT -2 2,, 0 0,, 2|-afd,1 1hn,3 bnd,2 -73 1 1n w -1i 86a 872 1 -a -t -c -s -7 s,,4 -9,,6 -6z -84 -35 -2c -78 -70 -3o -3c -6n -6s -3h -3p -70 -6f -34 -3w -77 -61 -2x -4h -7e -5n -2q -4o -7s -5g,5 -16,4,6 -3w,,4 -e -7 -7 -e -e -7 -7 -e -7 -7 -e -7 -7 -e -43,3,4
<+01>-1|2
<+02>-2|4
<+0330>-3:30|.9iw,LMT .9iw,TMT 9,, 7 a,, 8|-fi0,1 -a0p,3 gz0,2,1a bnn,5 5,4,0 -24,,2 -3p,3 -1y,2,0 -1g -1s 6 2uo 2tg -14 2 1 1 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 kb kb 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1
<+03>-3|.53s,LMT .53c,MMT 4,EET 6,MSK 2,CET 4,CEST, 8,MSD, 6,EEST, 6|-pn8,1 -d5g,2 dxx,3 4jy,5 37d,4,6 7n,,4 -s 7 -2j,3,0 a58,6,0 a7s 1 1 1 1 2 1,,6 ,,4          ab,7 ab,2         7 z      7     7     7       7     7 ,8
<+03>-3|.5d4,LMT .5ew,IMT 6,EEST, 4,EET 6 8,,|-pn8,1 -gza,3 9yh,2 1es tj v5 7 -l -7 6 bj a0 -b 1 3zs 3y8 -5v -e 3e uy w6 -6 -15 5   -7  7 7 7  2vu 34a 8i -r 29q,,2 2a5,,4 -1r,,4  -8  1  e -e  -30,4,0 17y,5 179,,4 2n,3 5m,2,2 -x -k 1        7 7      -7  7  7 z      7     7     7     ,,6 ,,8 7     7 1  -1  7  1  -1 e  -1o,4,0
<+03>-3|.6nk,LMT 6,EEST, 4,EET 6|-b9t,2 oo,1 brm -z 1 1 1 2 x 1 -u   1o4 1oy 4 3    7 12  -a  -9 -7 -5 7 -7   -e 7 ,,2  7     2i 7 -2j 7   1   s  -7 7 -e  s    7     7   bo,,0 a4 -1d,,2   7         7   -s ,3
<+03>-3|.6q0,LMT 6,EEST, 4,EET 6|-edf,2 -eaf,1,4 -2g,,4      7 apz apf 3  2 3 1  -6 2 8 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 -t 1 1 140 15g 2 2 8q ae e n g 2 h -t 2  1,,0 2,,0 9 2 -c -5 7 7 1 1 2 2  1  1 3 1 2 2 1 1 1 1 1 1 2 2 1 1 1 -8 -1 16 7 1 -7 -1 7         7     7       7    ,3
<+03>-3|.884,LMT .880,BMT 6 8,,|-mtr,1 -exp,2 pqm,3 hyt -u 1 3 2 1 -1,,4 -1,,2         7 8,,6 2,,8 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1
<+03>-3|.8bu,LMT 6|-5x1,1
<+03>-3|.8ng,LMT 6|-6ph,1
<+03>-3|.8vw,LMT 6|-5x1,1
<+03>-3|.9d8,LMT 7 8 6|-8as,1 -7lx,2 8f2,3
<+03>-3|.9jk,LMT 8 6|-edf,1 ee,2
<+03>-3|0,-00 6|-3x8,1
<+03>-3|6
<+0430>-4:30|.ctc,LMT 8 9|-mtr,1 -7br,2
<+04>-4|.88o,LMT 6 a,, 8 8,,|-d5g,1 -3wd,3 frc,2 6nc 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1        ,3 ab,2 b3    7     7     7       7     7  
<+04>-4|.8an,LMT .8an,TBMT 6 a,, 8 8,,|-pn8,1 -d5g,2 lgr,4 frc,3 6nc 1 1 1 1 2 1,,6 ,,4           7 7,5 ,2 ,,0 ,,0    ,4 ,3  7 59,3 5u,4    7     7     -3b,5 -43,2,6 -2j,4,4
<+04>-4|.8j6,LMT 6 a,, 8 8,,|-eij,1,.8j6 -bf7,3 h4f,2,0 e66 1 1 1 1 2 1,,6 ,,4      ,4 ,1    7 7,3 52,4,4 52,1,6       7 z      7     7     7       7     7 ,3 uc,,4 1bn
<+04>-4|.8wc,LMT 6 a,, 8 8,,|-d5h,1 -bf7,3 frd,2 e66 1 1 1 1 2 1,,6 ,,4        ,4 ,1  7 7,3 52,4,4 52,1,6       7 z      7     7     7       7     7 ,3 uc,,4 14n
<+04>-4|.8yo,LMT 6 a,, 8 8,, 6,, 4|-eij,1,.8yo -bf7,3 h4f,2,0 e66 1 1 1 1 2 1,,6 ,,4        ,4 ,1  7 7,5 ,6 -1y,1 -52,4,4 -34,,6       7 z      7     7     7       7     7 ,3 uc,,4 14n
<+04>-4|.98c,LMT 6 a,, 8 8,,|-d5g,1 -3wd,3 frc,2 6nc 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1  ,3 uj,2,a vb,,c ,,8 ,,a    7     7     7       7     7     7     
<+04>-4|.99w,LMT 6 8 a,, 8,, 6,,|-eij,1,.99w -bf7,2 h4f,3,0 e66 1 1 1 1 2 1,,6 ,,4        ,4 ,1  7 7,5  -4h,2,6 -52,3,4 -l       7 z      7     7     7       7    ,4 7,1 ,2
<+04>-4|.a8o,LMT 8|-edf,1
<+04>-4|.a9o,LMT 8|-i1b,1
<+04>-4|.a9s,LMT 8|-gsj,1
<+04>-4|.anc,LMT a,, 8|-i1b,2 3bh,1 l76 725,,4 71x,,4
<+04>-4|.auo,LMT 8|-edf,1
<+04>-4|8
<+0530>-5:30|.esc,LMT .esk,MMT b c,, d,, d c|-pn8,1 -ibg,2 h71,3 a1w,4 s8,2,4 ev1,5 e3m,6,1 2i8,2,1
<+0545>-5:45|.fss,LMT b .fz0|-edf,1 488,2
<+05>-5|.9b4,LMT 8 a c c,, a,,|-d5g,1 -bf7,2 fwf,3 eb8,4 1,2 1 1 2 1,,6 ,,4           7 7,5 ,1 -1y,2 -52,4,4 -34,,6    ,1 ,5  7 z      7     7     7,2
<+05>-5|.9ic,LMT 6 a c,, c a,, 8|-d5g,1 -bf7,2 frc,3 e66,4 1 1,2 1 1 2 1,,6 ,,4        ,5 ,6  7 7  -1y,2 -52,5,4 -34,6,6       7 z      7     7     7,2
<+05>-5|.9m8,LMT 6 a c c,, a,, 8|-d5g,1 -bf7,2 fwf,3 eb8,4 1,2 1 1 2 1,,6 ,,4           7 7,5 ,6 -1y,2 -52,4,4 -34,,6       7 z     ,5 7,6     7     7,2
<+05>-5|.al4,LMT 8 a c,, c a,,|-d5g,1 -bf7,2 frc,3 e66,4 1 1,2 1 1 2 1,,6 ,,4           7 7,5 ,1 -1y,2 -52,3,4 -34,,6       7 z      7     7     7
<+05>-5|.at8,LMT 8 c,, a a,,|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3
<+05>-5|.b89,LMT .af5,PMT 8 c,, a a,, c|-fcw,1 -ei5,2,8 3nl,4 h41,3,0 e66 1 1 1 1 2 1,,6 ,,4           7 7,5 ,2 -1y,4 -52,3,4 -34,,6       7 z      7     7     7       7     7 ,6 uc,,4
<+05>-5|.bs4,LMT 8 a c,, c a,,|-d5g,1 -bf7,2 frc,3 e66,4 1 1,2 1 1 2 1,,6 ,,4           7 7,5 ,1 -1y,2 -52,3,4 -34,,6       7 z      7     7     7,4 5c2,2,0
<+05>-5|.c4g,LMT 8 a c,, c a,,|-d5g,1 -bf7,2 frc,3 e66,4 1 1,2 1 1 2 1,,6 ,,4           7 7,5  -1y,4 -52,3,4 -34,2,6       7 z      7     7     7,4 3vd,2,0
<+05>-5|.ceh,LMT 8 a c,, c|-d5g,1 -bf7,2 frc,3 e66,4 1 1,2 1 1 2 1,,6 ,,4           7 7 
<+05>-5|.cqo,LMT a e,, c c,,|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 -k,1
<+05>-5|.ctz,LMT a e,, c c,,|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1
<+05>-5|.dm0,LMT .dm0,MMT a|-pn8,1 -33l,2
<+05>-5|.e90,LMT a e,, c c,,|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7 5c2,1,0
<+05>-5|0,-00 a|-5x1,1
<+05>-5|0,-00 c a|-4r9,1 axn,2,4
<+05>-5|0,-00 e a|-3ob,1 6i9 a41 850,2,4
<+05>-5|a
<+0630>-6:30|.htb,LMT .htb,RMT d i|-pn8,1 -edf,2 ha9,3 6uy
<+0630>-6:30|.hy4,LMT d|-k0b,1
<+06>-6|.des,LMT a c|-i1b,1 71o,2
<+06>-6|.dl6,LMT a e,, c c,, e|-eer,1 -bf7,3 h0n,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,,4
<+06>-6|.dtc,LMT a e,, c c,,|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 -t,1,4 e,,0 t,,0        7 -7,,5 s,,5    7     7     7  -27,3,0
<+06>-6|.g7w,LMT c|-c49,1
<+06>-6|.glo,LMT b c|-6l7,1 4py,2
<+06>-6|.gqs,LMT .gcw,HMT d b c e,,|-mtr,1 -88r,2 eh6,3 -t 2d1,4 ijm,5,1a g4y
<+06>-6|c
<+07>-7|.fcs,LMT c g,, e e,,|-edx,1,c -bf7,3 gzt,2,0 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6  -3i,4,0 -52,1,6 -1k,,4    7 z      7     7     7       7     7 ,3 uc,,4 17y
<+07>-7|.fic,LMT c g,, e e,,|-ee1,1 -bf7,3 gzx,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6      -3b,4,0 -52,1,6 -1k,,4 z      7     7     7       7     7 ,3 uc,,4 14n
<+07>-7|.fqf,LMT c g,, e e,,|-edp,1 -bf7,3 gzl,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7 -4z,4 -4a,1,6 -v,,4   7       7     7 ,3 uc,,4 16e
<+07>-7|.g5c,LMT c g,, e e,,|-d5h,1 -bf7,3 frd,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7    ,4 7,1 ,3
<+07>-7|.gz0,LMT c g,, e|-ifp,1 1z2,3 llv,2 1c7 2 1            7 7          7 7     l6,,4 ke,,4 -s         7 29a 293,,0  
<+07>-7|.h72,LMT c g,, e e,, g|-eda,1 -bf7,3 gz6,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,,4
<+07>-7|.im4,LMT .im4,BMT e|-pn8,1 -eaw,2
<+07>-7|.j00,LMT .jqu,PLMT e g i|-i6f,1 -gte,2 a08,3,1a 99j,4,1a h0,2,0 ao,3,0 2fg
<+07>-7|.jfg,LMT .jqu,PLMT e g i|-i6f,1 -gte,2 a08,3,1a 99j,4,1a h0,2,0
<+07>-7|.jks,LMT e|-le6,1
<+07>-7|.jqu,LMT .jqu,PLMT e g i|-i6f,1 -gte,2 a08,3,1a 99j,4,1a h0,2,0 ao,3,0 2hl,,2 3b9,,1a 5cb,,0
<+07>-7|0,-00 e a|-3xo,1 -1qj 346 ce2,2,4 bax,,2 ag 9p
<+07>-7|e
<+0845>-8:45|.nv4,LMT .r30,, .ob0|-l5r,2 -f7u,1,4 5q4,,6 6rj 6rn -2n  8re 8pu 29a 29a 1zk 1yz 3yj 3yq -z 7  
<+08>-8|.ity,LMT .j8d,SMT e .kdc,, .kdc f i g|-jq6,1 -ihe,2 8qk,3 8c7,4 25t,5 1g2,6 us ayf,7,1b
<+08>-8|.j8d,LMT .j8d,SMT e .kdc,, .kdc f i g|-jq6,1 -ihe,2 8qk,3 8c7,4 25t,5 1g2,6 us ayf,7,1b
<+08>-8|.jb5,LMT .jb5,IMT e i,, g g,, i|-pn8,1 -ecr,2 dxx,4 gyn,3 e66 1 1 1 1 2 1,,6 ,,4           7 7,5 ,2 -1y,4 -52,3,4 -34,,6       7 z      7     7     7       7     7 ,6 uc,,4
<+08>-8|.jsk,LMT e i,, g|-ifp,1 1z2,3 llv,2 1c7 2 1            7 7          7 7     l6,,4 ke,,4 -s         7 29a 293,,0  
<+08>-8|.kfk,LMT f .n5c,, g i|-cmw,1 -api,3 2eo,2 jt 2 2 1 1 1 1 1 1 2 2 1 1 -5t,4 rw
<+08>-8|.la4,LMT f g|-cmw,1 -api,2
<+08>-8|0,-00 g m|-k9,1 axn,2,4 bbm,,4 ag 9v,,8 14h,,0 1f9 9r,,8 7,,6 -2,,6 -7 2,,.1o 7,,0    -3,,6
<+08>-8|g
<+09>-9|.-15rg,LMT .owk,LMT i|-zic,1 -jq6,2
<+09>-9|.l0g,LMT g k,, i i,, k|-edw,1 -bf7,3 gzs,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,1,4 14n,3
<+09>-9|.n98,LMT g i|-gml,1,.118 -84s,2,1a hun,,0 g85,,0
<+09>-9|.o0y,LMT g k,, i i,, k|-edw,1 -bf7,3 gzs,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,,4
<+09>-9|.p3p,LMT g k,, i i,, m,, k m|-edw,1 -bf7,3 gzs,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7    -2f,6,0 -5u,5,4 -1o,,6       7     7 ,7 -1b,,0 q9,3
<+09>-9|i
<+1030>-10:30<+11>-11,M10.1.0,M4.1.0|.tgk,LMT k,AEST n,, l m,,|-le6,1 2v5,3 o5t,2,4 7,,4 7      ,4 e -7  7 7 7   -e      7 7     s       7  -1r  1r 7     7   7  -7 
<+10>-10|.-12k4,LMT .s3w,LMT k i|-zic,1 -jq6,2 jdj,3 4td 76r 76q
<+10>-10|.of7,LMT i m,, k k,, m|-dka,1 -bf7,3 g66,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,,4
<+10>-10|.qiu,LMT g i m o,, m,, k o|-edw,1 -bf7,2 gzs,4 e66,3 1 1 1 1 2 1,,6 ,,4           7 7,5 ,6 -1y,3 -52,4,4 -34,,6       7 z      7     7     7       7     7 ,7 -1b,,0 q9,6
<+10>-10|.r94,LMT .r8w,PMMT k|-pn8,1 -lf1,2
<+10>-10|0,-00 k|-6rh,1 -5ce 2ho
<+10>-10|k
<+11>-11<+12>,M10.1.0,M4.1.0/3|.v3s,LMT .v40 n p,, m o,,|-jq6,1 -5mw,2 kiu,3,4 6j2,,6 b98,4 cad,5,4
<+11>-11|.-10hg,LMT .u6k,LMT m i k o|-zic,1 -jq6,2 jdj,3 4td 5zo,4 5yr,3 24y,2 7r2,5 erv
<+11>-11|.-11d8,LMT .tas,LMT m i k|-zic,1 -jq6,2 jdj,3 4td 5zo,4 5yr,3 24y,2
<+11>-11|.qfc,LMT i o,, m m,, k|-if3,1 -757,3 l0z,2 9w6 1 1 1 1 2 1,,6 ,,4           7 7,4 ,5 -1y,3 -52,2,4 -34,,6       7 z ,4 ,5    7     7     7       7     7 ,3 uc,,4 14n
<+11>-11|.rxc,LMT k o,, m m,, o|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,1,4 15f,3
<+11>-11|.sgs,LMT k o,, m m,, o|-d5g,1 -bf7,3 frc,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7     7 ,5 uc,,4
<+11>-11|.st4,LMT .r8w,PMMT k i m|-pn8,1 -lf1,2 hby,3 dzm k5e,4,4
<+11>-11|.tmc,LMT m|-gez,1
<+11>-11|.uto,LMT o,, m|-gm9,2 1ya,1 ics  1 4sh,,4 4sm,,6
<+11>-11|.v64,LMT o,, m|-gm9,2 u7,1,1a h93 2gw,,0 2j7   7   7         7 -1k s 
<+11>-11|m
<+1245>-12:45<+1345>,M9.5.0/2:45,M4.1.0/3:45|.xz0,LMT .y10 .1270,, .zf0|-ssh,1 -71m,3 tlc,2,.7n0 7xl,,.af0 -7 e 7           7 7           7 7  -l e      7       7     7     7     7       
<+12>-12|.tdo,LMT m q,, o o,,|-dkf,1 -bf7,3 g6b,2 e66 1 1 1 1 2 1,,6 ,,4           7 7,4 ,1 -1y,3 -52,2,4 -34,,6       7 z      7     7     7       7    ,4 7,1 ,3
<+12>-12|.uus,LMT o|-jq6,1
<+12>-12|.uws,LMT n i o|-e2v,1 -7zj,2 6ny 9zq,3,4
<+12>-12|.uzk,LMT m k i -o o|-jq6,1 -9kx,2 b28,3 1pw,1 7r2,4 doi,5
<+12>-12|.vpc,LMT m i k o|-jq6,1 -fup,2 4td 5zo,3 5yr,2 1pp,1 7r2,4
<+12>-12|.w1g,LMT o|-jq6,1
<+12>-12|.wv8,LMT o s,, q q,, o,, m|-d5g,1 -bf7,3 frc,2 e66 1,4 1,1 1 1 2 1,,6 ,,4           7 7,5 ,6 -1y,1 -52,4,4 -34,,6       7 z      7     7     7       7    ,5 7,6 ,1
<+12>-12|.x4w,LMT q,, o|-fjv,2 7uf,1,4 n7h,,6 7  2jz 2k6 -z -l  -16   7 ,,4 7 ,,6   7      7  16 7
<+12>-12|.x6s,LMT o|-jq6,1
<+12>-12|.y1k,LMT o|-jq6,1
<+12>-12|o
<+13>-13|.-vpk,LMT -m q|-jq6,1 bjy,2
<+13>-13|.y80,LMT .y9c q s,,|-74r,1 -2tf,2 eyi,3,4 arq,,6 v -1d,,4   3y5 3xr,,6
<+13>-13|.yv4,LMT .-vsw,LMT -n -k,, -m q s,,|-m4b,1 -gwq,2 fx6,4 rts,3 gzb,,8 -1,,6 -2k,6,0 -4u,5,8 -2h,,6 7           7 7    
<+13>-13|0,-00 -o -m q|-9e7,1 2gs,2 fvl,3
<+13>-13|q
<+14>-14|.-t4w,LMT .-tmo -k s|-jq6,1 2gs,2 q7k,3
<+14>-14|s
<-00>0|0,-00
<-01>1<+00>,M3.5.0/0,M10.5.0/1|.-4r4,LMT .-5aw,HMT -2,, -4 0,, -2 2,WEST, 0,WET|-oin,1 -gml,3,.94 8v7,2,1a 12y,,2 -2z,,0 -g,,0 1 1 1 1 2 2 1 1 lm,,1a k2 a7 a4 -7  7 7 7  a4 a4 -e  ab ab -7  l  -e  -7  l 1d -1d -14 16 -1 -l -4j,4,1a -5t,,0 -51,3,0 -4b,,1a -5a,4,1a -5f,,0 -4n,3,0 -4p,,1a -5a,4,1a -5f,,0 -4u,3,0 -4p,,1a -5a,4,1a -5f,,0 -4u,3,0 -3x,,1a -l 1,,4 ,,6        7 7         7 7           7 7       ,5 482,4,0 482,,2    7 7           7 7    -2j,7,2 -52,6 -5c,4,4 -52,5 -29,,0    7
<-01>1|-2
<-01>1|.-4cs,LMT -4 -2,, -2|-gml,1,.178 -7zg,2 98p,,0 932,3,4
<-02>2<-01>,M3.5.0/-1,M10.5.0/0|.-42g,LMT -4 -2,, -2 0,,|-fc7,1 2m0,2,4 hsy,,6 -7,4,0 ,3,2      7 7           7 7          7 z      7     7     7       7     7     7       7     7     7     7,2
<-02>2<-01>,M3.5.0/-1,M10.5.0/0|.-9kw,LMT -6 -4,, -4 -2,,|-fc7,1 2m0,2,4 hsx,,1a -8,,18       7 7           7 7          7 z      7     7     7       7     7     7       7     7     7   ,3 4a,4
<-02>2|-4
<-02>2|.-604,LMT -2,, -4|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 2j0 2js 7 -3p 7 3i
<-02>2|.-6rk,LMT -4|-mtr,1
<-03>3<-02>,M3.2.0,M11.1.0|.-aeg,LMT -8,AST -6 -4,,|-gs5,1 2mp,2 l30,3,4 1tt,,4  7     7     7     7       7     7     7     -l
<-03>3|-6
<-03>3|.-6go,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 2j0 2js 7 -3p 7 3i
<-03>3|.-6m4,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 1er 1er u5 ux 7 -3i 7 3b
<-03>3|.-74o,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 2j0 2js 7 -3i 7 3b
<-03>3|.-74s,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 7 7  -7 7 -7 -7 l    -7 -7 7 1 e 6 -7 -7 7 7 -7 7  l  28p 29h
<-03>3|.-8ms,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2se 2ti 2u w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 7 7  -7 7 -7 -7 l    -7 -7 7 1 e 6 -7 -7 7 7 -7 7  l  -e  g 7 -g  l 7 -l -7 7   7    7 7 -7    7       l 
<-03>3|.-8xc,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 1er 1er -7 7 1 e 6 -7 -7 7 7 -7 7  l  2j0 2je
<-03>3|.-8z8,LMT -4,, -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6
<-03>3|.-9ow,LMT -8 -6|-grp,1 -wz,2
<-03>3|.-a4o,LMT -6,, -8 -6|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 5jk,3
<-03>3|.-a7s,LMT .-a84,PMT .-a7o,PMT -7 -6|-gwq,1 -a58,2 9ig,3 dqn,4
<-03>3|.-aer,LMT .-aer,MMT -8 -7 -6,, -6 -5,, -4,, -3,,|-hmp,1 -ea2,2 417,4 tn,3 2 1 1 1 1zu 1z2       7    -s 7 s  -2e 78,6 6a,5 4cp 4f2 -3i,7 -70 16s 1aa lt,6 m6 9a,7 5g a5 b3 7e,8 6m,6 -3p,5 -25,7 -4a a4 9j -e  e  -6f e 25f 1yl -1 7 -16 -7 -7 7 7  -7  32u 34e,,4 l,,4 -e -7  7     7     7     
<-03>3|.-aog,LMT .-aog,AMT -8 -6 -6,,|-mtr,1 -b1z,2 n1f,3 bou kb,4 9c 2 1 1 1 1 w 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 m 1 -k 1 6 -t 1 v -3 -v 1  1 5 7 -5  7  7     7 z -z  7  16 -l     7     z -e    7 -e      7     7     7       7 -4f,3
<-03>3|.-apo,LMT .-apo,SMT -6,, -8 -4,, -6|-mtr,1 -gkm,3 d66,2 71w   7 7      -27 b5q,5 b75,4  -7  ,2 -7,3        7   7         7 7         ,,4 -7,,4 7   7         7 7    ,5
<-03>3|.-ato,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7     7 1oh,3 1ot 21i,4 1zf -1y 
<-03>3|.-bw0,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 ,2  ,5  7 1oh,3 1ot 21i,4 1zf -1y 
<-03>3|.-c2s,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 ,2  ,5  7 1oh,3 1ot 117,2 xb q7,4 s0 -1y 
<-03>3|.-c3c,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a ,2 e,3 e -l,4 -e,5 e 7 1oh,3 1ot 21i,4 1zf
<-03>3|.-c44,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 ,2  ,5  7 1oh,3 1ot 21i,4 1zf
<-03>3|.-c6k,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 ,2  ,5  7 1oh,3 1ot 117,2 xi q7,4 rt
<-03>3|.-cac,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a a,2 1,3 -c -3r,5 252,3 26q 116,2 yh q8,4 pb,3 -86,2 -2r  ,5
<-03>3|.-cdo,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 -2,2 -4m,5 -3n,4 -1t  7 1oh,3 1ot 117,2 xi q7,4 rt
<-03>3|.-cnc,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7     7 1oh,3 1ot 115,2 xi q9,4 rt
<-03>3|.-cos,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7 -2,2 -4m,5 -3n,4 -1t  7 1oh,3 1ot 116,2 yh q8,4 qu
<-03>3|.-cqs,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a ,2 1,3 -2 1 2 5,4 7,5 1oh,3 1ot 10y,2 108 qg,4 p3
<-03>3|.-ctg,LMT .-bw0,CMT -8 -6,, -4,, -6|-lgr,1 -ea2,2 9vz,3 2sn -1a -t j 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 -3d 2z 2z bh a6 g3 jy 4ob 4kg -5w -1n 1 1 1 1 x -d 7 7  ,5 12l,4 109 3wm 3wi -1a  7     7 1oh,3 1ot 117,2 xi q7,4 rt
<-03>3|.-d4s,LMT .-d39,SMT -a -8 -8,, -6,, -6|-mtr,1 -h6m,2 76p 25t,3 kb 28y,4 26p,2 2 1 1 1 1 1 1 2 2,3 2l1 2ih wy,4 118,2 -2r,3,1a 5sz,5 5vo,,0 l  -16 -e   7  -e  e   7     7     7       7     z  -s   7  -s  s 7       7   l  -e -e l e -l 7       7     7   l  -e  l  z -1d -7 e  7   ap 9j -4h,6
<-03>3|.-dcg,LMT .-d39,SMT -a -8 -8,, -6,, -6|-mtr,1 -h6m,2 76p 25t,3 kb 28y,4 26p,2 2 1 1 1 1 1 1 2 2,3 2l1 2ih wy,4 118,2 -2r,3,1a 5sz,5 5vo,,0 l  -16 -e   7  -e  e   7     7     7       7     z  -s   7  -s  s 7       7   l  -e -e l e -l 7       7     7   l  -e  l  z -1d -7 e  7   ap 9j     -z s      7  -7 7 7 -h,6
<-03>3|0,-00 -6|1o2,1
<-03>3|0,-00 -8 -6,, -4,, -6|-1ou,2 -1n7,1 -25 1 1 x -d 7 7  ,4 12l,3 109 21s,1 23k,2 -1c   7     z  -s   7  -s  s 7       7   l  -e -e l e -l 7       7     7   l  -e  l  z -1d -7 e  7   ap 9j -4h,4
<-04>4<-03>,M9.1.6/24,M4.1.6/24|.-d39,LMT .-d39,SMT -a -8 -8,, -6,,|-mtr,1 -h6m,2 76p 25t,3 kb 28y,4 26p,2 2 1 1 1 1 1 1 2 2,3 2l1 2ih vp,5 v9,4 -2w,2 -2r,3,1a 5sz,5 5vo,,0 l  -16 -e   7  -e  e   7     7     7       7     z  -s   7  -s  s 7       7   l  -e -e l e -l 7       7     7   l  -e  l  z -1d -7 e  7   ap 9j     -z s      7
<-04>4|-8
<-04>4|.-a44,LMT -6,, -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 7 7  -7 7 -7 -7 l    -7 -7 7 1 e 6 -7 -7 7 7 -7 7  l  -e  g 7 -g  l 7 -l -7 7   7    7 7 -7    7       l 
<-04>4|.-adw,LMT -6,, -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 -7 -7  e 7 7  -7 7 -7 -7 l    -7 -7 7 1 e 6 -7 -7 7 7 -7 7  l  a6 ab -g  l 7 -l -7 7   7    7 7 -7    7       l 
<-04>4|.-arr,LMT -8 .-af0 -6|-gqu,1 -fqi,2 hr8,3 lfx,1,2
<-04>4|.-b44,LMT -6,, -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 1ek 1f5
<-04>4|.-b8g,LMT -6,, -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 331 347 7 -3p
<-04>4|.-bu0,LMT -6,, -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6
<-04>4|.-ce8,LMT .-ce4,CMT -9 -8|-mtr,1 -glf,2 kut,3 qq3,,6 e6o,,5
<-04>4|.-cmc,LMT .-cmc,CMT .-9uc,BST, -8|-mtr,1 -b1u,2 bm7,3
<-05>5|-a
<-05>5|.-ck0,LMT -8,, -a -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 5jk,3 6z8
<-05>5|.-cxs,LMT -8,, -a -8|-g2a,2 -b26,1,m 4v1 2,,0 1 4k0 4is,,2 1 -e,,0 1 2 2 -u 2tp 2ti 1j w -1o -u,,2 -t 1,,0 1 2 4sk 4sw -7 -s 1 -6 1ek 1f5 3uw,3 59z
<-05>5|.-dps,LMT .-dps,BMT -8,, -a|-ogn,1 -ft8,3 u70,2 lre
<-05>5|.-e9o,LMT .-eac,LMT -8,, -a|-mtr,1 -hld,3 d8v,2 82z -2p -5   crd cot 1 1 kc kc uh uh
<-05>5|.-es8,LMT .-ejc,QMT -8,, -a|-mtr,1 -b9t,3 spy,2 h7x
<-06>6<-05>,M9.1.6/22,M4.1.6/22|.-k94,LMT .-k94,EMT -c,, -e -c -a,,|-mtr,1 -asw,3 lxq,2,16 a0y,,16 l  -16 -e   7  -e  e   7     7     7  ,4 ,5,18 ,,18   7     z  -s   7  -s  s 7       7   l  -e -e l e -l 7       7     7   l  -e  l  z -1d -7 e  7   ap 9j     -z s      7
<-06>6|-c
<-06>6|.-glc,LMT -a -a,, -c|-b9t,1 488,3 h60,2 1pw
<-07>7|-e
<-08>8|-g
<-08>8|.-o38,LMT -h -g|-jq6,1 7p7,2
<-0930>9:30|.-pu0,LMT -j|-gez,1
<-09>9|-i
<-09>9|.-ozo,LMT -i|-gez,1
<-10>10|-k
<-10>10|.-rp4,LMT -k|-gez,1
<-10>10|.112w,LMT .-tl4,LMT -l -k -j,,|-k0h,1 -54q,2 ly6,4 75j,3 -e     7 7           7 7     
<-11>11|-m
<-11>11|.-vgs,LMT .-vhc -m|-54q,1 -1ty,2
<-12>12|-o
ACST-9:30ACDT,M10.1.0,M4.1.0/3|.pnw,LMT i,ACST l,ACDT, j,ACST|-le6,1 -k74,3 5w8,2,4 4rh,,6 6rj 6rn -2n  7  7mr 7l7  7      7 7           7 7       e -7  7 7 7     -e  l  -e 7 e  7  7       7     7     7   7  -7 
ACST-9:30ACDT,M10.1.0,M4.1.0/3|.q70,LMT k,AEST i,ACST l,ACDT, j,ACST|-le6,1 -kyd,2 wy,4 5gf,3,4 4rh,,6 6rj 6rn -2n  7  7mr 7l7  7      7 7           z 7 -s      e -7  7 7 7   -e      7 7     s       7     7     7   7  -7 
ACST-9:30|.o88,LMT i,ACST l,ACDT, j,ACST|-le6,1 -k74,3 5w8,2,4 4rh,,6 6rj 6rn -2n  7 
AEST-10AEDT,M10.1.0,M4.1.0/3|.qug,LMT m,AEDT, k,AEST|-le6,2 -f7u,1,4 5yj,,6 6rj 6rn -2n  7  7mr 7l7  7      7 7           7 7       e -7   7 e     -e    7 7   l  7       7  -1r  1r 7     7   7  -7 
AEST-10AEDT,M10.1.0,M4.1.0/3|.ra4,LMT m,AEDT, k,AEST|-l8a,2 -fae,1,4 5sn,,6 s -l   693 680 -2n  7  6hc 6hj s -l    7 7 -e  7      7 7           s 7   -l     -7 e 7 7 7     e -l         7 7        -z  16 7        7  -7 7
AEST-10AEDT,M10.1.0,M4.1.0/3|.s04,LMT m,AEDT, k,AEST|-le6,2 -f7u,1,4 5yj,,6 6rj 6rn -2n  7  7mr 7l7  7      7 7           z 7 -s      e -7  7 7 7   -e      7 7     s       7  -1r  1r 7     7   7  -7 
AEST-10AEDT,M10.1.0,M4.1.0/3|0,-00 k,AEST m,AEDT,|-k20,1 -fae,2,4 4md,,6 f8,0,0 8gf,,0 ddz,2,4 5cz,,6 s -l    7 7 -e  7      7 7           s 7   -l     -7 e 7 7 7     e -l         7 7        -z  16 7        7  -7 7 e    a4
AEST-10|.rl8,LMT m,AEDT, k,AEST|-lf1,2 -f7u,1,4 5ze,,6 6rj 6rn -2n  7  7mr 7l7 4sh 4so      7 7 
AEST-10|.sc8,LMT m,AEDT, k,AEST|-lf1,2 -f7u,1,4 5ze,,6 6rj 6rn -2n  7  7mr 7l7 4sh 4so    
AKST9AKDT,M3.2.0,M11.1.0|.101a,LMT .-umq,LMT -m,NST -k,NWT, -k,NPT, -m,BST -k,BDT, -i,YST -g,AKDT, -i,AKST|-t31,1,.11hb -jtw,2,o knt,3,4 cea,4,q qt,2 5tc,5,0 6d2,6 fz,,4    7 7    -34  1d  1r 7   7         7  ,7 -40,9,0 -52,8 -v,,4     -l   7     7     7     7       7     7     7     -l
AKST9AKDT,M3.2.0,M11.1.0|.12wo,LMT .-rrc,LMT -k,AST -i,AWT, -i,APT, -k,AHST -i,AHDT, -i,YST -g,AKDT, -i,AKST|-t31,1,.14cp -jtw,2,o knt,3,4 cea,4,s qt,2 5tc,5,0 6d2,6 fz,,4    7 7    -34  1d  1r 7   7         7  ,7 -40,9,0 -52,8 -v,,4     -l   7     7     7     7       7     7     7     -l
AKST9AKDT,M3.2.0,M11.1.0|.14sh,LMT .-pvj,LMT -i,YST -g,YWT, -g,YPT, -g,YDT, -g,AKDT, -i,AKST|-t31,1,.168i -jtw,2,o knt,3,4 cea,4,u qt,2 6ed,5,4 6i4    7 7    -34  1d  1r 7   7         7   -40,7,0 -52,6 -v,,4     -l   7     7     7     7       7     7     7     -l
AKST9AKDT,M3.2.0,M11.1.0|.15lz,LMT .-p21,LMT -g,PST -e,PWT, -e,PPT, -e,PDT, -i,YST -g,AKDT, -i,AKST|-t31,1,v -jtw,2,o knt,3,4 cea,4,w qt,2 6ed,5,4 6i4    7 7    -34  1d  1r 7   7         7  ,6 -40,8,0 -52,7 -v,,4     -l   7     7     7     7       7     7     7     -l
AKST9AKDT,M3.2.0,M11.1.0|.15rv,LMT .-ow5,LMT -g,PST -e,PWT, -e,PPT, -e,PDT, -g,YDT, -i,YST -g,AKDT, -i,AKST|-t31,1,.177w -jtw,2,o knt,3,4 cea,4,w qt,2 6ed,5,4 6i4    7 7    -34  1d  1r 7   7    ,6  ,5   7  ,7 -40,9,0 -52,8 -v,,4     -l   7     7     7     7       7     7     7     -l
AKST9AKDT,M3.2.0,M11.1.0|.16au,LMT .-od6,LMT -g,PST -e,PWT, -e,PPT, -e,PDT, -i,AKST -g,AKDT,|-t31,1,.17qv -jtw,2,o knt,3,4 cea,4,w qt,2 6ed,5,4 6i4    7 7    -34  1d  1r 7   7         7   8vv,6 8ub,7 7    ,2 -1d,6
AST4ADT,M3.2.0,M11.1.0|.-b3o,LMT -6,ADT, -8,AST -6,AWT, -6,APT,|-jbg,2 -euu,1,4 4by,,4 6fm,3 79s,4,14 qt,2 1w0,1,4 1yz 52s 53k        7   7         7   7      -l   7     7     7     7       7     7     7     -l
AST4ADT,M3.2.0,M11.1.0|.-b6s,LMT .-9rg,NST .-6zg,NDT, -7,NST -5,NDT, -5,NPT, -5,NWT, -6,ADT, -8,AST -4,ADDT,|-oin,1 -euu,2,4 9j5,,4 4hy,3,0 4nu,4,0 5b     7   7   ,6 t0,5,15 oa,3,4 -2l,4,4 7       7 7 -e -7         7 7        z 7         7 -14,8 -59,7 -3r 7         7 7         7   7         7   7      -l,,.1o ,,.1o ,9 7 ,7    7     7     7       7     7     7     -l 7     7 7  ,,4
AST4ADT,M3.2.0,M11.1.0|.-bs0,LMT -6,ADT, -8,AST -6,AWT, -6,APT,|-jbg,2 -ffh,1 3qy aj,,4 aw,,4 aw,,0 8k,,0 -2 8 -5 1 7   d  e e -e -e e e -f  -5  d  e -7   7 l -f e f 1 -e -t e   s  -l 7   -2b,3,4 t7,4,14 qt,2 -2z,1,4        ab ab       ab ab       kf l7      7   7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7     -l
AST4ADT,M3.2.0,M11.1.0|.-bzw,LMT -a,EST -6,ADT, -8,AST -6,AWT, -6,APT,|-oja,1 -jbg,3 9ec,2,4 4by,,4 3zp,,2 3ws,,2           -8 k -6  -e 7 -2b,4,4 t9,5,14 qt,3 -2z,2,4        7   7         7 7  s      7 7         7   7         7 7  a4 a4    7   7         7   7      -l   7     7    ,,.1o 7,,.1o     7       7     7     7     -l,,4
AST4ADT,M3.2.0,M11.1.0|.-c06,LMT .-986,BST, .-c06,BMT -6,ADT, -8,AST|-mtr,2 -f57,1 7je 9 -e 30s,4,4 6ai,3,4 3bp 1y e -7 7   c2 8r 7 -7   7     7 uj vw 4rp 4sh    7   7         7   7      -l   7     7     7     7       7     7     7     -l
AST4ADT,M3.2.0,M11.1.0|.-cqk,LMT -6,ADT, -8,AST|-fc7,2 5pf,1,4 kwk,,4   7 z     7       7     7     7     -l
AST4|.-aks,LMT -6,ADT, -8,AST -6,AWT, -6,APT,|-oin,2 -euu,1,4 9j5,,4 6fm,3 79s,4,14 qt,2
AST4|.-b1h,LMT -6,ADT, -8,AST -7,,|-gq3,2 -837,1,2 8gi,,6 e 6 -k,3 7,,5 92g,1,4 91b,,4 -1k    7 -3
AST4|.-bao,LMT .-bao,CMT -8,AST|-mtr,1 -gml,2
AST4|.-bb8,LMT .-bb8,FFMT -8,AST -6,ADT,|-mtr,1 -gte,2 p5n,3 ja5
AST4|.-bc8,LMT .-bc8,KMT -8,AST|-mtr,1 -gml,2
AST4|.-bdc,LMT -8,AST|-grp,1,.1o
AST4|.-be4,LMT -8,AST|-gkw,1
AST4|.-be8,LMT -8,AST|-gsc,1
AST4|.-bfo,LMT -8,AST|-grp,1
AST4|.-bg0,LMT -a,EST -8,AST|-gkw,1 -5mw,2
AST4|.-bis,LMT -8,AST|-grp,1,.1o
AST4|.-bm4,LMT -8,AST|-gkw,1
AST4|.-bog,LMT -8,AST|-gkw,1
AST4|.-bys,LMT -8,AST|-grp,1
AST4|.-c0w,LMT -8,AST|-grp,1
AST4|.-c8p,LMT -8,AST -6,APT, -6,AWT,|-k82,1,o -82t,3 csg,2,14 oi,1,4
AST4|.-crn,LMT -9 -8,AST|-glf,1 -1ou,2
AST4|.-cy0,LMT .-cyo,SDMT -8,EDT, -a,EST -9,, -8,AST|-mtr,1 -an0,3,o ldc,2 99y,,0 k8,4 k5  -v 7 2  2  1 ,5 79i,,4 72q,,2
AST4|.-czc,LMT -9 -8,AST|-glf,1 -1ou,2
AWST-8|.lgc,LMT i,AWDT, g,AWST|-l5r,2 -f7u,1,4 5q4,,6 6rj 6rn -2n  8re 8pu 29a 29a 1zk 1yz 3yj 3yq -z 7  
CAT-2|.360,LMT 3 4,SAST 6,SAST, 2,WAT, 4,CAT|-m8f,1 -j49,2 dze,3,4 b0a,,4 d3t,5,0 e3c,4,0 z4,,4 d,,4  7   7         7   7         7 7         7   7      
CAT-2|.4ss,LMT 3,SAST 4,CAT 6,CAST,|-o8h,1 -j49,2 g9k,3,4 bae,,4
CAT-2|.534,LMT 2,WAT 4,CAT|-km2,1 -ea8,2
CAT-2|.58k,LMT 4,CAT|-j49,1
CAT-2|.5fs,LMT 4,CAT|-mtr,1
CAT-2|.5kg,LMT 4,CAT|-a11,1
CAT-2|.5r0,LMT 4,CAT|-j49,1
CAT-2|.5us,LMT 6,CAST, 4,CAT 6,EAT|-b9t,2 -6s,1 axk  1 2 2  1  1  1  2  1 7 1  1  2  1  1  1 7 2  1 3v7,3,o 9o1
CAT-2|.60w,LMT 6,CAST, 4,CAT 6,EAT|-b9t,2 -6s,1 axk  1 2 2  1  1  1  2  1 7 1  1  2  1  1  1 7 2  1 3v7,3,o 8r1
CAT-2|.616,LMT 4,CAT|-hh0,1
CAT-2|.6hc,LMT .6ja,ZMT .6j0,ZMT 4,CAT|-gr2,1 -fxa,2 3nb,3
CET-1CEST,M3.5.0,M10.5.0/3|.-ok,LMT 2,WEST, 0,WET 4,WEMT, 4,CEST, 2,CET|-jq7,2,.1tzg -eut,1,1a 4q5,,2 -8 1 14x 14l a7 a4 -7  8,,0 7 6,,1a  20n 1yz -22 -4b,3,1a -50,,0 4i,2,2 4m,5,1a fx,4,1a ev,,2 -e x       kt kf 6r2 6rn   -e -7 7  1,,4 7,,6   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.-zg,LMT 0,WET 2,WEST, 2,CET 4,CEST,|-jq7,1,.1tok -eu8,2,1a 4q5,,1a 1e8 1eq,,2 a7 a4 -7  8,,0 7 aqx,,o ape,,0 1pi,,0 1o3 8p 9c 1 1n w -1i 1cn,3 1vj,4,4 fm,,6        7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.-zo,LMT 2,BST, 0,GMT 4,BDST, 2,CET 4,CEST,|-pha,2 -fe3,1,4 9ws,,6 -16 -d -e e 7   s 7 -l -7 6 s -l -7 7 7 e   -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d 4o,3,4 4o,,6 -s   7  z 1 -1r -4w,2,6 -2j,,4  -s -4v,3,4 -61,,6 -4h,2,6 -43,,4  l  e -7   7 7  -l -7  7  7 7 -7,4 6wb,5,4 6w4,,6    7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.150,LMT 4,CEST, 2,CET 2,WEST, 0,WET 2,WET 4,WEST,|-irj,2 -fea,1,1a 371,,2 -f -d -c,,4 ,,6 -3w,4,0 -5i,3,1a -1e,,6 -e l,,4 u 3 c -h,,2 s ,,4 -l ,,2 8  d  -7  7 7 7 ,,6 -6,,4  7  -e  -7 7 e  -7  l  -e  -7  l 1d -1d -57,6 h5,5,6 j1,,4 -s 7 -e,2 ,1 -1 1c m 8f5 8g3  7   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.1d8,LMT .fl,PMT 2,WEST, 0,WET 4,WEMT, 4,CEST, 2,CET|-m59,1 -gub,3 6hq,2,1a 19u -29 7 -e  -7  -e k u 3 c -h 1r  -1k  7  e  -7  7 7 7  -7  7  -e  -7 7 e  -7  l  -e  -7  l 1d -1c,,4 4p,4 69,,0 -1k s,,6 l,,4 -s 7 6,,2  -l,6,6 8ga,5,2 8gp,,2 7,,4 ,,6  7   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.1kw,LMT .1dm,BMT 4,CEST, 2,CET|-x3p,1 -lkz,3 ogp,2,2 d29,,4   aol,,4 apd,,6      7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.1rg,LMT 4,CEST, 2,CET|-lkz,2 -8cw,1,2 d29,,4   aol,,4 apd,,6      7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.1zo,LMT 4,CEST, 2,CET|-lf1,2 -fe2,1,2 5ui 6jm,,1a 72l,,6 gl,,4 -s 7    3nf 3nm 7         7 16  3xk 3yc -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2b8,LMT .2b8,RMT 4,CEST, 2,CET|-tbo,1 -lqw,3,.1u78 dnv,2 66e,,0 -1r 1 -l 7 -7 -1 l -e 5f7 5yb,,6 i5,,4 -s 7 -f  -1,,2 -f m,,6 ,,0 ,,2 -e,,4 ,,6 4ut,,0 4sa,,0 7 ,,2   7 7   -7  7 7 7  -7  7    -7  7 7   -1d,,4 ,,6 -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2bw,LMT .2bw,CMT 4,CEST, 2,CET|-mtr,1 -lp6,3 75d,2,1a 64n,,1a 6hf,,0 72l,,6 j0,,4 -s 7   -1b u i 4 -l 7  8pn 8rz -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2h4,LMT 4,CEST, 2,CET 6,CEMT,|-lwt,2 -feo,1,1a 6cb,,2 -d,,4 -d,,6   5wq 6ip k8 -s 7   -3m,3,4 -59,,6 -56,2,6 -4i,,4 -15 -7,,6 -44,3 -7s -61,2 -1y,,4  -7  8gb 8gb -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2o8,LMT .2o8,PMT 4,CEST, 2,CET 0,GMT,|-y3l,1 -mc1,3 iet,2,1a 6rj,,2 -d,,4 -d,,6   5wq 6ip k8 -s 7    z 6 -4b,4,6 -68,,4 -68,2,4 -3w,,6   -8  861 867 7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2os,LMT 2,CET 4,CEST,|-oin,1 -8dd,2,1a gat,,6 9m,,4 -s 7   -f af9 afo  7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2os,LMT 4,CEST, 2,CET|-lqu,2 -fdp,1 66c -1r 1 -l 7 -7 -1 l -e 5f7 5yb,,6 i5,,4 -s 6 -f 1 -1,,2 -f m,,6 ,,0 ,,2 -e,,4 ,,6 4ut,,0 4sa,,0 7 ,,2   7 7   -7  7 7 -1l -1 m -c ,,4 6,,4         -d 7 -1 7,,6      7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.2yg,LMT 2,CET 4,CEST,|-oin,1 -8dd,2,1a gat,,6 9m,,4 -s 7   -f af9 afo  7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.30x,LMT 4,CEST, 2,CET|-lwt,2 -feo,1,1a 6cb,,2 -d,,4 -d,,6   9x a4 5cp 5yh k8 -s 7   -4s d 4z -7 -1 e  8q8,,0 8qf,,0 -7,,4 ,,6      7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3cc,LMT .2se,SET 2,CET 4,CEST,|-pxd,1 -k0b,2 a8z,3,1a 4ft,,2 hq6,,4 hr5,,6 -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3es,LMT 2,CET 4,CEST,|-oin,1 -8dd,2,1a gat,,6 9m,,4 -s 7   -f af9 afo  7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3j8,LMT 4,CEST, 2,CET|-mlb,2 -feo,1,1a 70t,,2 -d,,4 -d,,6   1  -8 7 5n0,,1a 5ya 9x,,4 -s 7  t,,1a v,,2 -u,,4 -o,,4 7 -1,,6   7  15t,,0 14n,,0 ,,4 ,,6 e    65o,,0 678,,2 -7      ,,4 7,,6 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3o8,LMT 2,CET 4,CEST,|-g2a,1 -8lv,2 7ug,,6 i4,,4 -5p 8hf,,0 8la,,0 -2 1 3 3 7  -1     6 -6 -6 7 7 -d -1 -f 1,,6 ,,4           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3so,LMT 2,CET 4,CEST,|-oin,1 -8dd,2,1a gat,,6 9m,,4 -s 7  10 -f ae9 afo  7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3w0,LMT .3w0,WMT 4,CEST, 2,CET 6,EEST, 4,EET|-pn8,1 -fm5,3 9yg,2,1a 1n,,2 -d,,4 -d,,6  ,5 1,4 1 ln,3,0 5km,2,4 5h3,,6 hx -s 7 2,,4 r,,0 t,,0 -e -o,,6 l,,4 -1 -e  -7  20j,,2 1yz,,4 -1r  1r 7 -1k  1k      7  3c6 3dq  7   7  -7       7 7      ,,4 ,,6    7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.3yw,LMT 2,CET 4,CEST,|-oin,1 -8dd,2,1a gat,,6 9m,,4 -s 7   -f af9 afo  7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.a4,LMT 0,WET 2,CET 4,CEST,|-jq6,1 -6u2,2 ngm,3,4 apk,,6          7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.fl,LMT .fl,PMT 2,WEST, 0,WET 2,CET 4,CEST, 4,WEMT,|-mhk,1 -gut,3 6u1,2,1a 1ac -29 7 -e  -7  -e k u 3 c -h 1r  -1k  7  e  -7  7 7 7  -7  7  -e  -7 7 e  -7  l  -e  -7  l 1d -1c,,4 -4c,5,1a h5,4,6 i6,,4 -s 7 -12,6,0 -4w,2,2 -40,,4 -l,4,6 8ga,5,2 8gp,,2 7,,4 ,,6  7   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.t6,LMT .t6,BMT 0,WET 2,CET 4,CEST, 2,WEST,|-pn8,1 -m64,2,.t6 9jh,3 6hd,4,0 95,,2 -e,,4 -d,,6   -4a,2,o -5i,5,1a -10,,0 -e l u 3 c -h s  -l  7  e  -7  7 7,,6 8,,4  -7  7  -e  -7 7 e  -7  l  -e  -7  l 1d -1d -51,4 h5,3,6 iv,,4 -s 7 -f   1c m 8f5 8g3  7   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|.wk,LMT .3ok,NST, .wk,AMT .xc .3pc,, 2,CET 4,CEST,|-12bs,2 -fen,1 mra -e,,4 -d,,6 -e e 7      -8 d 1w  -1p  1w  -k  1  2 7 1  1  1  9  -6 7 1  1  2  8 -2m,4,0 -6e,3,6 -1a,,4  1 7 3,6,0 l1,5 iz,,4 -s 7   -f 8ql 8qt  7   7  -7       7 7           7 7          7
CET-1CEST,M3.5.0,M10.5.0/3|2,CET 4,CEST,|-feo,1,1a -fae,,2 -d,,4 -d,,6   5wq 6ip k8 -s 7   -f 8ql 8qt  7   7  -7       7 7           7 7          7
CET-1|.1vw,LMT .fl,PMT 4,CEST, 2,CET|-p9f,1 -gut,3 g1k,2,1a 7t0 -1c 8z aj,,0 s,,6 l,,4 -5i,,4 -9d -5e -k 6,,0  -l 8rc,,0 8qs,,2 2 8 2k8 2j7 -1u  11 7 3y3 3y3,,4 -z,,4 u,,6   7 
CET-1|.kc,LMT .fl,PMT 2,WEST, 0,WET 4,CEST, 2,CET|-mhk,1 -gut,3 6u1,2,1a 1ac -29 7 -e  -7  -e k u -3f 4xj 4wo,,2 -5h,5,4 y9,4,4 10r  -l,,2 59,3,0 2n3,,0 4dh 40h,2,1a 23o 1f3,,0 1fg,5 -16,4,2 -s,,6 61,3,0 61,2,0 7,,4 7,5
CST-8|.l0y,LMT g,CST k,, i i,CDT,|-inc,1 -86i,3,1a aac,2,1a -x 1 -1b eh,1,0 g3,4 1 -a 1q f -s -t -1    1 7 6   -e   7  ,,7 8,,7       7     7    s -e,,5    7,,7 7         7 7  -34  34    l0 kf
CST-8|.mhj,LMT i,CDT, g,CST|-jq6,2 -ekq,1 503 5oc 5nb -25 l -16 ss xd u -t w i -t 1 -3h a5d,,4 a8b,,4 -l  7   7    
CST-8|.mi0,LMT g,CST i,JST i,CDT,|-l4w,1 -9dc,2 dqc,,2 25c,3 b,,0 -t w i -t 1 1 1 1 1 1 -1n x w 1 1 1 1 -u 2 2 1 1 1 1 1 1 1r 2 1 1 3c3 3ds 1 1 x0 uh
CST5CDT,M3.2.0/0,M11.1.0/1|.-f94,LMT .-f9c,HMT -8,CDT, -a,CST|-mtr,1 -ct5,3,o ajv,2 mn,,0 33f 32k  7 7  k8 k8   52n 53h -2 3 -1e -l 8  e 1d    7 7 -l  1  1  j  7   e -l -1d 7   1k       7   -1d    7    e 7 7 ,,2         7   7 -7 e  7 7    7    -7 kf ju  7  -7  7 7 7 e e -7 -l      7 7         7 7          ab
CST6CDT,M3.2.0,M11.1.0|-c,CST -a,CDT, -a,CWT, -a,CPT,|-ev8,1,4 -epe,,4   65w,2 6zo,3,10 qt,0 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
CST6CDT,M3.2.0,M11.1.0|-d,LMT -c,CST -a,CDT,|-dt5,1,1b 4v3,2,4 ijy,,4 1z6 1yz      7   z -s -s s    7       7    -l
CST6CDT,M3.2.0,M11.1.0|.-g1i,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST|-ojv,2,.xyi -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 75,1,4 a4     7   7        z 7   -s    s  7 7  ,5 a4 14n,1 uj        7 7    -34  1d  1r 7   7         7   7      -l   7     7 ,5 3xy 3y5,2 -l
CST6CDT,M3.2.0,M11.1.0|.-g2f,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.xxl -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 2gf,1,0 2j7 ,,4 7         7 z     ,5 uj uj,1  ,6 ,5   9uh,1 9v9,2 -l
CST6CDT,M3.2.0,M11.1.0|.-g83,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST|-o19,2,o -ev8,1,4 91r,,4   65w,3 6zo,4,10 qt,2 -2z,1,4  5cp 5do kf,5 1jt,1 zl,2 -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
CST6CDT,M3.2.0,M11.1.0|.-g8c,LMT -a,CDT, -c,CST -a,EST -a,CWT, -a,CPT,|-ojv,2,.xro -ev8,1,4 9kd,,4   25 7 -25  z -z  7         7 7         7   7   -1k,3 1d 1k,1 -1d   7   7   -24,4 t8,5,10 qt,2 -2z,1,4        7   7        z 7         7 7         7   7         7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
CST6CDT,M3.2.0,M11.1.0|.-irc,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -a,CDT, -c,CST|-ojv,2,.y0o -ev8,1,4 9kd,,4   65w,3 6zo,4,y qt,2 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7   ,6 ,5 7     7       7     7     7     -l
CST6CDT,M3.2.0,M11.1.0|.-is3,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -a,CDT, -c,CST|-ojv,2,.xzx -ev8,1,4 9kd,,4   65w,3 6zo,4,y qt,2 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7   ,6 ,5 7     -l
CST6CDT,M3.2.0,M11.1.0|.-iuj,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -a,CDT, -c,CST|-ojv,2,.xxh -ev8,1,4 9kd,,4   65w,3 6zo,4,y qt,2 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l 7     7 7,6
CST6CDT,M3.2.0,M11.1.0|.-jc4,LMT -e,MST -c,CST -c,MDT, -a,CDT,|-dt4,1,.3w -c9y,2 27w,,0 tc,3 -18 -r,2 hwh,4,4 hx1,,4   ,3,6 ,1 ,,4 7   z -s -s s    7       7    -l e           7 7         7 7  -7,2 ,4
CST6CDT,M3.2.0,M11.1.0|0,-00 -a,CDT, -c,CST -a,EST|-3y0,2 di,1,4 46g,,4        7   7         7   7      -l   7     7     7     7       7  ,3 ,,6 ,2 7,,4     7     -l
CST6CDT,M3.2.0,M11.1.0|0,-00 -a,CDT, -c,CST -a,EST|-6kr,2 di,1,4 6t7,,4        7   7         7   7      -l   7     7     7     7       7  ,3 ,,6 ,2 7,,4     7    ,3 -l,,6
CST6|.-fkd,LMT .-fkd,SJMT -a,CDT, -c,CST|-mtr,1 -e2v,3 oud,2 g67   2si 2ub  -2y
CST6|.-fz8,LMT .-fzc,MMT -c,CST -a,EST -a,CDT,|-mtr,1 -aak,2 n7b,3 b6c 1dj,4 y2   31k,3,8 368 2,,0 x8 36e,4 26o l,,4 ,,2
CST6|.-g5g,LMT -a,CDT, -c,CST|-e0r,2 4lr,1 igh   4so 4r5
CST6|.-gc0,LMT -b,, -c,CST -a,CWT, -a,CPT, -a,CDT,|-gk2,2 -epz,1 1nh  7     7     7       7     7     7       7     7     7 -2q,3 pc,4,10 p3,2 bm,1,0 bv     7     7       7     7     7       7     7  1ge,5 1eq 29k 29a
CST6|.-gio,LMT -a,CDT, -c,CST|-e39,2 4lr,1 iiz  
CST6|.-glg,LMT -c,CST -a,EST -a,CDT,|-dt4,1,.2k 33h,2,4 gv4,,4 3qs,3 3ns      7   z -s -s s    7       7     7     7       7     7     7  
CST6|.-grg,LMT -a,CDT, -c,CST|-eq0,2 tg,1 fbv 2e4 2f1 1xf 1yn 3z5 3yr
CST6|.-id0,LMT -e,MST -c,CST -c,MDT, -a,CDT, -a,CWT,|-dt4,1,.130 -c9y,2 27w,,0 tc,3 -18 -r,2 1sg,4 1r9 8l 7u ki,5 l6 1ge,4 1h9 cq4,,4 cr3,,4      7   z -s -s s    7       7     7     7       7     7     7  
CST6|.-iks,LMT -e,MST -c,CST -c,MDT, -a,CDT,|-dt5,1,.1sr8 -c9y,2 27x,,0 tc,3 -18 -r,2 fn7,4,4 fny,,4 1z6 1yz      7   z -s -s s    7       7     7     7       7     7     7  
CST6|.-jdo,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -c,CST|-ieu,2 -euu,1,4 3fc,,4 347,,0 331,,0     7   7 jn kf  -7  7 7 7   -1q,3,4 su,4,y qt,2 -3d,1,4 e e -e     7   7         7 7   a4 aw ,5
CST6|.-jho,LMT -e,MST -c,CST -c,MDT, -a,CDT,|-dt5,1,.1umc -c9y,2 27x,,0 tc,3 -18 -r,2 2p2 hre,3,4 f2y,,4      7   z -s -s s    7       7    ,4 7,2     7       7     7     7  
CST6|.-jn8,LMT -e,MST -c,CST -c,MDT, -a,CDT,|-dt5,1,.1ugs -c9y,2 27x,,0 tc,3 -18 -r,2 hwh,4,4 hx1,,4   ,3,6 ,1 ,,4 7   z -s -s s    7       7     7     7       7     7     7  ,2
CST6|.-jyw,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -c,CST|-ieu,2 -euu,1,4 3fc,,4 6fm,3 79s,4,y qt,2 -2z,1,4 e  -e     1z6 1zy a4 a4  -s 7  2ti,5
CST6|.-l0g,LMT -c,MDT, -e,MST -c,MWT, -c,MPT, -c,CST|-i4p,2 -euu,1,4 357,,4  -48 e 4f  -z 7   7 50h,3 5vt,4,y qt,2 75,1,4 a4 6rn 6sf        7   7         7   7      -l   7     7     7     7       7     7     7     -l 7     7 7           7 7         7 7          ,5
CST6|0,-00 -e,PDT, -g,PST -e,MST -c,MDT, -c,CST|-52l,2 di,1,4 5b1,,4        7   7  ,4 ,3      7   7      -l   7     7     7     7       7     7     7     -l 7     7 7           7 7         7 7          ,5
ChST-10|.-13oc,LMT .qzo,LMT i m,GDT, k,GST k,ChST|-zic,1 -jq6,2 rrl,4 g79,3,4 4dw,,4 20w 1yz,,.1o 88 -43,,4 -1k 7   gq ez eo f6,,.5lo -v 7,,4 6e0,5,0
ChST-10|.-13v0,LMT .qt0,LMT k,GST i m,GDT, k,ChST|-zic,1 -jq6,2 r1f,3 c01 4nw,4,4 4da,,4 20w 1yz,,.1o 88 -43,,4 -1k 7   gq ez eo f6,,.5lo -v 7,,4 6e0,5,0
EAT-3|.604,LMT 6,EAT 5 .7n0|-bz7,1 -bjy,2 57r,3 7bu,1
EAT-3|.6tg,LMT 5 6,EAT .7n0|-hnt,1 -bz7,2 5tv 246,3 39f,2
EAT-3|.760,LMT .76w,ADMT 6,EAT|-sgo,1 -9rm,2
EAT-3|.778,LMT .778,AMT .76w,ADMT 6,EAT|-sgo,1 -mtr,2 iey,3
EAT-3|.79w,LMT 6,EAT .7n0|-b9t,1 -6hc,2 86a
EAT-3|.7zo,LMT 6,EAT|-grp,1
EAT-3|.80g,LMT 6,EAT|-grp,1
EAT-3|.8dk,LMT 6,EAT|-grp,1
EAT-3|.8eg,LMT 6,EAT 5|-lqv,1 -b9t,2 hir
EAT-3|.8ss,LMT 6,EAT 8,EAST,|-grp,1 -4qv,2,1a bta
EET-2EEST,M3.4.4/50,M10.4.4/50|.6ds,LMT 6,EEST, 4,EET 6,IDT, 4,IST|-jsq,2 -8ma,1,4 azq,,6 -5f b1 dx 1 2 2 g 1 1 1 2u6,,0 2sn,,0 -8 1 1,,2 ,,6 2 2 1 1 1 1 1 1 2 2 1 1 1 2 1 -39,4,0 1qs,3,0 1sj -25 -16 17k 151,,2 s0 ty -l 7,,0 z 7 -w 7 -3 -7 l  -z -7  7 7 7 5   -7  7 -2g,2 -45,1 -2t,,2     e s,,0 7 7        -e,,2  4,,4 -d -b,,0 1 -8,,4 -2 -d,,0  7,,2 1,,.1o -n,,0 6 -9 ,,0 1h,,2  7,,0  s 1 ,,2 ,,2 8     6,,0 ,,0 1 ,,2  6 1 1,,4 y,,4  -7  -7  -e   7     7     7       7 -7  -7  -e  -7  -e -4a -8k -5n -1r -4v -8d -59 -1y -52 -86 -52 -2c -59 -7s -4v -2j -5n -7e -4h -2x -5u -77 -4a -3b -61 -6t -3w -3i -6m -6m -3i -3w -6t -68 -3b -43 -77 -5u -2x -4h -7e -5n -2q -4v -7l -59 -2c -52 -86 -52 -1y -5g -8d -4o -1r -5n -8k -4h -e 7 -7  -e  -7  -7   7       7     7    -7 7 -7  -7  -e  -7 -4a -8r -5u -1k -4h -8k -5n -1y -4o -86 -59 -25 -59 -7z -4v -2j -5g -7l -4o -2q -5n -77 -4h -34 -61 -70 -43 -3i -68 -6m -3p -3p -6t -6f -3b -3w -70 -68 -34 -4a -77 -5u -2x -4h -7l -5g -2j -52 -7s -52 -2c -59 -7z -4v -1y -5g -8k
EET-2EEST,M3.4.4/50,M10.4.4/50|.6hz,LMT 6,EEST, 4,EET 6,IDT, 4,IST|-jsq,2 -8ma,1,4 azq,,6 -5f b1 dx 1 2 2 g 1 1 1 2u6,,0 2sn,,0 -8 1 1,,2 ,,6 2 2 1 1 1 1 1 1 2 2 1 1 1 2 1 -39,4,0 1qs,3,0 1sj -25 -16 17k 151,,2 s0 ty -l 7,,0 z 7 -w 7 -3 -7 l  -z -7  7 7 7 5   -7  7 -2g,2 -45,1 -2t,,2     e s,,0 7 7        -e,,2  4,,4 -d -b,,0 1 -8,,4 -2 -a,,0  4,,2  -n,,0 7,,.1o -9 -5x,,0 -8g -47 -7,,2  7,,0  s 1 ,,2 ,,2 8     6,,0 ,,0 1 ,,2  6 1 1,,4 y,,4  -7  -7  -e   7     7     7       7 -7  -7  -e  -7  -e -4a -8k -5n -1r -4v -8d -59 -1y -52 -86 -52 -2c -59 -7s -4v -2j -5n -7e -4h -2x -5u -77 -4a -3b -61 -6t -3w -3i -6m -6m -3i -3w -6t -68 -3b -43 -77 -5u -2x -4h -7e -5n -2q -4v -7l -59 -2c -52 -86 -52 -1y -5g -8d -4o -1r -5n -8k -4h -e 7 -7  -e  -7  -7   7       7     7    -7 7 -7  -7  -e  -7 -4a -8r -5u -1k -4h -8k -5n -1y -4o -86 -59 -25 -59 -7z -4v -2j -5g -7l -4o -2q -5n -77 -4h -34 -61 -70 -43 -3i -68 -6m -3p -3p -6t -6f -3b -3w -70 -68 -34 -4a -77 -5u -2x -4h -7l -5g -2j -52 -7s -52 -2c -59 -7z -4v -1y -5g -8k
EET-2EEST,M3.5.0/0,M10.5.0/0|.6ko,LMT 6,EEST, 4,EET|-pn8,2 -eb0,1 b7z 7 -l -7 6 s -l 9b4 9ba 1 1 1 1 2 2 1 1 2uy 2ti -1f 1 1 1 1 1 2 2 1 1   1et 1f8 1 1 1 1 1 1 x 2 -l 1 -8 1 1 1 2 -a -x -7     7 7     
EET-2EEST,M3.5.0/3,M10.5.0/4|.4bg,LMT .5ew,IMT 4,EET 2,CET 4,CEST, 6,EEST,|-pn8,1 -lfx,2 hfe,3,6 dc6,4,4 -s 7  ,2,6 9fu,5,1a 9fw,,2 7   -1,,4  ,,6 -6,,4   7 7           7 7,,0 ,,0         7 z ,,6
EET-2EEST,M3.5.0/3,M10.5.0/4|.4e4,LMT .4e4,AMT 6,EEST, 4,EET 2,CET 4,CEST,|-l7x,1 -fc7,3,.1o a3d,2 497,,0 26o 25r,5 5u,4,6 9b -s,,0 7,3 26l,2 24y 650 67w,,2 1,,4 -19,,6 -7 -d  -1,,8 ,,i 6,,4 2,,0 1,,0 -2,,6 ,,8      7 7           7 7          7
EET-2EEST,M3.5.0/3,M10.5.0/4|.4gy,LMT .4gy,RMT .78y,LST, 4,EET 6,MSK 2,CET 4,CEST, 8,MSD, 6,EEST,|-pn8,1 -eut,2,4 aml,,6 -d -38 1q1,3,0 5p2,4,0 3zi,6 cn,5,6 7k,,4 -s 7  -4r,4,0 a06,7,0 a4y 1 1 1 1 2 1,,6 ,,4        ,8 ,3  7 7          7 7 ,,6 s,,8    7 a4
EET-2EEST,M3.5.0/3,M10.5.0/4|.4l0,LMT .4l0,TMT 4,CEST, 2,CET 4,EET 6,MSK 8,MSD, 6,EEST,|-pn8,1 -ewu,3 aib,2,4 -3t,,6 26,1,0 gi,4,0 5nz,5 5gm,2 cm,3,6 5g,,4 -s 7 -a,5,0 a58,6,0 a5j 1 1 1 1 2 1,,6 ,,4        ,7 ,4  7 7          7 z    ,,8 ,,6 7 kf
EET-2EEST,M3.5.0/3,M10.5.0/4|.4md,LMT .4md,HMT 6,EEST, 4,EET|-q3c,1 -dzx,3 hpl,2 5ra,,2 apg,,4 ape,,6   ,,6 ,,8  7 7           7 7          7
EET-2EEST,M3.5.0/3,M10.5.0/4|.4os,LMT .3w0,WMT .4fc,KMT 2,CET 4,EET 6,MSK 4,CEST, 8,MSD, 6,EEST,|-pn8,1 -f7u,2 axe,3 po,4 1 5df,5 5jz,6 cp,3,6 7r,,4 -s 7 -1q,5,0 a58,7,0 a6z 1 1 1 1 2 1,,6 ,,4        ,8 ,4  7 7          7 z   ,6,6 ,3 ,,4 7,4 uj,8,6
EET-2EEST,M3.5.0/3,M10.5.0/4|.4u0,LMT .4u0,BMT 6,EEST, 4,EET|-mc1,1 -b45,3 b66,2 20,,2 -1c  7 7           b19 azp,,0 -1e,,1a ,,2 -6,,4 ,,6      7 7           7 7,,0 ,,2      ,,0   7 z ,,6
EET-2EEST,M3.5.0/3,M10.5.0/4|.5c8,LMT .5bo,CMT .4u0,BMT 6,EEST, 4,EET 2,CET 4,CEST, 8,MSD, 6,MSK|-pn8,1 -ewg,2 e8z,4 3ql,3 20,,2 -1c  7 7           3t 83,6,0 cd,5,6 74,,4 -s 7 -13,8,0 a58,7,0 a6c 1 1 1 1 2 1,,6 ,,4           -3w,3,4 -4v,4,6 -z  ,,0 ,,0       7 z ,,4 ,,6    7     7     7       7     7     7       7     7     7 ,,6
EET-2EEST,M3.5.0/3,M10.5.0/4|.5ng,LMT .5ng,KMT 4,EET 6,MSK 2,CET 4,CEST, 8,MSD, 6,EEST,|-pn8,1 -d5g,2 dxx,3 4ma,5 37d,4,6 5b,,4 -s -3y,3,0 aaa,6,0 aeg 1 1 1 1 2 1,,6 ,,4           -2c,7,4 59,2,6 7l        7 z,,8
EET-2EEST,M3.5.0/3,M10.5.0/4|.66g,LMT 6,EEST, 4,EET|-dug,2 17g,1 ewu y 1 -15 -f  8  -1 7  -7       7 7           7 7          7 7    s,,8
EET-2EEST,M3.5.0/3,M10.5.0/4|.6ac,LMT 6,EEST, 4,EET 6|-dug,2 17g,1 ewu y 1 -15 -f  8  -1 7  -7       7 7           7 7          7 7    s,,8 ,,6 7     7     7       7     7     7       -19,3,0 61,2,8
EET-2EEST,M3.5.0/3,M10.5.0/4|4,EET 6,EEST,|1rh,1,6 1wc,,8  7   7  -7       7 7           7 7          7
EET-2EEST,M4.5.5/0,M10.5.4/24|.5sl,LMT 6,EEST, 4,EET|-jsq,2 -8l2,1 azq -2i -e -d 16 1 6 2 2 g 1 34b 32s -8 1 1,,2 ,,6 2 2 1 1 1 1 1 1 2 2 1 1 1 2 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 2e 1 -c 1 -1y 2 1 1 1 1 1 1 2 2 6 1 -4 1 1 1 2 2 1 1 1 1 -2,,0 -1,,0       7 7         7 7    -7  -e  -7  -7 7 -9 -6f -8p r8 rt -7z -7l 26k
EET-2|.2fw,LMT 4,CEST, 2,CET 4,EET|-edf,2 -5ey,1,4 8qk a2 a7 9x,,0 a6 mx,3 71p 69r,1 -2j 1 1 2 2 6 1 -1 3 -2 -1 2 2 1 1 y,3 1ow 1o3,1 5,3 447,2,4 42z,1,2 -f,3
EET-2|.3so,LMT 4,CEST, 2,CET 6,EEST, 4,EET 8,MSD, 6,MSK 6|-lwt,2 -feo,1,1a 6cb,,2 -d,,4 -d,,6   5wq 6ip k8 -s 7   -4u,4,0 -9d,3,0 -4f -l,6 9p7,5 9px 1 1 1 1 2 1,,6 ,,4        ,3 ,4  7 7          7 z      7     7     7       7     7 ,7 uc,,4
EST5EDT,M3.2.0,M11.1.0|-a,EST -8,EDT, -8,EWT, -8,EPT,|-ev8,1,4 -epe,,4   65w,2 6zo,3,12 qt,0 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-d68,LMT .-e7y,KMT -a,EST -8,EDT, -8,AST|-mtr,1 -glq,2 ow4,3,4 it5,,4      7   7      -l   7     7     7     7       7     7     7     -l 7     7 7         ,4 nx,3,6
EST5EDT,M3.2.0,M11.1.0|.-de8,LMT .-ddo,PPMT -8,EDT, -a,EST|-mtr,1 -f77,3,o q0y,2 ij9,,0 -7        -l,,2 7,,4     7     7     7    1yz,,0 1z6,,0   1e6,,4 1ey,,4       ab
EST5EDT,M3.2.0,M11.1.0|.-dpe,LMT -8,EDT, -a,EST -8,EWT, -8,EPT,|-ojv,2,.xim -ev8,1,4 9kd,,4    7 s -z 7   7         7 7         7   7         7   7   -24,3 t8,4,12 qt,2 -2z,1,4        7   7        z 7         7 7         7   7         7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-ebu,LMT -8,EWT, -a,EST -8,EPT, -8,EDT,|-gkw,2 -82u,1 8z1 hu -3v,3,12 -2x,2 4zm,4,4 52v,,4  7   7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-ep8,LMT -8,EDT, -a,EST -8,EWT, -8,EPT,|-lf1,2 -euu,1,4 6fj,,4 -e,,1b ,,0 z,,4 -s e -a,,4  3   -7 7      7  7       7   7           7   e1,3,6 17m,4,12 qt,2,4 -2z,1,4       1r 7   -1k         7 7  s      7 7         7   7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-fdn,LMT -c,CST -a,EST -8,EWT, -8,EPT, -8,EDT,|-ill,1 -fof,2,4 a6d,3,4 88t,4,12 qt,2 h9,5,4 k8 541,,.1o 53k -19,,4  14n 14n -34  34   7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-fpo,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -8,EDT, -a,EST|-ojv,2,.yac -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 649,1,4 680      7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7  ,6 ,5  7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-fr4,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.y8w -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 264,5,4 6d2,6 437    7 7  9a2 9au -l
EST5EDT,M3.2.0,M11.1.0|.-fvq,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.y4a -ev8,1,4 9kd,,4   b3 8o 5cp 5dk -24,3 t8,4,10 qt,2 -2z,1,.1o -3b uj,,4 xn  7         7 z        7 7 -2q,5 1ov,6 1rl      7 7    -34,1  1d,6  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
EST5EDT,M3.2.0,M11.1.0|.-fye,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.y1m -ev8,1,4 9kd,,4   5zg 5wc -3o,3 t8,4,10 qt,2 -2z,1,4        7   7       ,5 kf kf 2zc,6 2yk   9uh 9v9 -l
EST5EDT,M3.2.0,M11.1.0|.-fzn,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.y0d -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 1bs,1,4 1er k8 k8   7 7         7,5 250,6 241    7 7    -34,1  1d,6  8hh 8gi -l
EST5EDT,M3.2.0,M11.1.0|.-g1d,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.xyn -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 -2z,1,4        7   7        z 7   -s       7,5 250,6 241   9uh,1 9v9,2 -l,6
EST5EDT,M3.2.0,M11.1.0|.-g5v,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.xu5 -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 2gf,1,0 2j7 ,,4 7         7 z       ,5 ab ab,1         7 7    -34  1d  1r 7  ,5 7vi 7w3,2 -l 7,5
EST5EDT,M3.2.0,M11.1.0|.-g7j,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST -8,EDT,|-ojv,2,.xsh -ev8,1,4 9kd,,4   65w,3 6zo,4,10 qt,2 -2z,1,4  1ov 1ov   7,,0  ,,4 7        z 7 -z  z   ,5 19p,6 19p   9uh,1 9v9,2 -l 7,5
EST5EDT,M3.2.0,M11.1.0|0,-00 -8,EPT, -a,EST -8,EDT, -8,EWT, -c,CST -a,CDT,|-80b,4 -75i,1,12 m0,2,4 78w,3,4 7cn        7   7         7   7      -l   7     7     7     7       7,5 ,6 ,2 ,3  7     7     -l
EST5|-a,EST
EST5|.-e7y,LMT .-e7y,KMT -a,EST -8,EDT,|-mtr,1 -glq,2 ne9,3,4 hee,,4 1d  1r 7   7         7  
EST5|.-eq8,LMT .-eso,CMT -a,EST|-mtr,1 -ho2,2
EST5|.-f2k,LMT .-e7y,KMT -a,EST|-mtr,1 -glq,2
EST5|.-g2g,LMT -c,CST -a,EST -a,CDT, -8,EDT,|-dt4,1,.lk 33h,2,4 gwv,,0 3qs,3 3m1,,4  ,2 ,4 -2c,3 -4h,1 -3b 7   z -s -s s    7       7     7     7    -1r,2
EST5|.-gys,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST|-lf1,2 -euu,1,4 6fj,,4 61s,,0 6a6,3,6 13c,4,10 qt,5,4
EST5|.-hzo,LMT -a,CDT, -c,CST -a,CWT, -a,CPT, -a,EST|-nir,2 -fev,1 7xv 9x,,4 ba,,4 53k 51t 11y,3 1xv,4,10 qt,2 -2l,1,4 e -e -e     8 6 -1 1         7 7      s  -s kf k8 k8 le,,6 7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7    ,,4 -l 7     7 7           7 7         7 7          ,5
GMT0BST,M3.5.0/1,M10.5.0|.-23,LMT 2,BST, 0,GMT 4,BDST, 2,BST|-yor,2 -fe3,1,4 j49,,6 -16 -d -e e 7   s 7 -l -7 6 s -l -7 7 7 e   -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d 4o,3,4 4o,,6 -s   7  z 1 -1r -4w,2,6 -2j,,4  -s -4v,3,4 -61,,6 -4h,2,6 -43,,4  l  e -7   7 7  -l -7  7  7 7 -7  7    -7  -e s   7  -7       7 -s ,4,0 rf,2,6 ob,1,4        7     7     e,,2 ,,4      7 7         7   7          7
GMT0BST,M3.5.0/1,M10.5.0|.-e2,LMT 2,BST, 0,GMT 2,CET 4,CEST, 4,BDST, 2,BST|-kg4,2,.181y -fe3,1,4 4vm,,6 -16 -d -e e 7   s 7 -l -7 6 s -l -7 7 7 e   -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d -3u,4,0 h5,3,6 ho,,4 -s 7   -42,5,0 -78,1,6 -5w,2,6 -2j,,4  -s -4v,5,4 -61,,6 -4h,2,6 -43,,4  l  e -7   7 7  -l -7  7  7 7 -7  7    -7  -e s   7  -7       7 -s ,6,0 rf,2,6 ob,1,4        7     7     e,,2 ,,4      7 7         7   7          7
GMT0BST,M3.5.0/1,M10.5.0|.-gx,LMT 2,BST, 0,GMT 2,CET 4,CEST, 4,BDST, 2,BST|-g7r,2 -fe3,1,4 n9,,6 -16 -d -e e 7   s 7 -l -7 6 s -l -7 7 7 e   -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d -3u,4,0 h5,3,6 ho,,4 -s 7   -42,5,0 -78,1,6 -5w,2,6 -2j,,4  -s -4v,5,4 -61,,6 -4h,2,6 -43,,4  l  e -7   7 7  -l -7  7  7 7 -7  7    -7  -e s   7  -7       7 -s ,6,0 rf,2,6 ob,1,4        7     7     e,,2 ,,4      7 7         7   7          7
GMT0BST,M3.5.0/1,M10.5.0|.-tv,LMT 2,BST, 0,GMT 4,BDST, 2,BST|-oqc,2 -fe3,1,4 95u,,6 -16 -d -e e 7   s 7 -l -7 6 s -l -7 7 7 e   -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d 4o,3,4 4o,,6 -s   7  z 1 -1r -4w,2,6 -2j,,4  -s -4v,3,4 -61,,6 -4h,2,6 -43,,4  l  e -7   7 7  -l -7  7  7 7 -7  7    -7  -e s   7  -7       7 -s ,4,0 rf,2,6 ob,1,4        7     7     e,,2 ,,4      7 7         7   7          7
GMT0|.-120,LMT .-120,JMT 0,GMT|-mtr,1 -5mw,2
GMT0|.-1g,LMT .xc,, 0,GMT 1 1,,|-fjo,2 -eeh,1 w5,,4 -2a,,4 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 2 2 1 1 1 1 1 1 -3d 2 1 1 -29,3,0 um,,0 24r,4,4 14h,,4 1 1 2 2 1 1 1 1 1 1
GMT0|.-1hc,LMT 0,GMT -2|-gml,1 -adt,2 ddn
GMT0|.-1zw,LMT .-1zw,MMT .-226,MMT 0,GMT|-p2x,1 -elx,2 p35,3
GMT0|.-2gc,LMT .-2gc,FMT .-1uo,, -2 0,GMT|-p2x,1 -g7e,3 e2g,2 5aa -2i 1 1 1 1 2 2 1 1 1 1 1q 1 -7g cw,4
GMT0|.-2jg,LMT 0,GMT -2|-gml,1 -adt,2 d8w
GMT0|.-2vw,LMT -2 0,GMT|-gmm,1,.1uk4 14m,2
GMT0|.-2yc,LMT 0,GMT -2|-gml,1 -adt,2 di4
GMT0|.-330,LMT .-330,BMT -2 0,GMT|-gml,1 -an0,2 875,3
GMT0|.-388,LMT -2 0,GMT|-gml,1 -8c5,2
GMT0|.-3gg,LMT -6 -4,, 0,GMT|-fc7,1 2m0,2,4 hsx,,1a -8,,18       7 7           7 7          -2a,3,0
GMT0|.-42o,LMT 0,, -2 0,GMT|-hr6,2 -f6h,1,1a 2hd,,2 1 r 1 1 az 65 4tn 4w2,,4 -1q,,4 7 7,,2  7 -7      7   z     7  -7  7 7         7 7           7 7         7 7,3
GMT0|.-a4,LMT 0,GMT|-gml,1
GMT0|.-qw,LMT 0,GMT|-gml,1
GMT0|.18w,LMT .-1p9,LMT 0,GMT 2,WAT|-oin,1 -gmm,2,.1syr 11hf,3,2 tvj,,4
GMT0|.84,LMT 0,GMT|-lzb,1
GMT0|0,GMT
HKT-8|.l56,LMT g,HKT i,HKST, h,HKWT, i,JST|-inc,1,.1p6 -8br,2,6 a4h,3,8 -4r,4,0 vt,1,4 xq,2 e,,9 -7,,7  l -s -s      7 7  ,,7 -e   7   7       7     7    s -e    7 7         7 7  -34  34    l0 kf
HST10HDT,M3.2.0,M11.1.0|.xya,LMT .-wpq,LMT -m,NST -k,NWT, -k,NPT, -m,BST -k,BDT, -k,AHST -i,HDT, -k,HST|-t31,1,.zeb -jtw,2,o knt,3,4 cea,4,q qt,2 5tc,5,0 6d2,6 fz,,4    7 7    -34  1d  1r 7   7         7  ,7 -40,9,0 -52,8 -v,,4     -l   7     7     7     7       7     7     7     -l
HST10|-k,HST
HST10|.-t8e,LMT -l,HST -j,HDT, -j,HWT, -j,HPT, -k,HST|-l4k,1,o -am7,2,4 a8u 26z,3 360,4,r qt,1 8b,5,4
IST-1GMT0,M10.5.0,M3.5.0/1|.-169,LMT .-169,DMT .1lr,IST, 2,BST, 0,GMT 2,IST, 0,GMT, 2,IST|-pha,1 -fe3,2,4 9ws,4,6 -16,3 -d -e e 7   s 7 -l -7,5 6 s -l -7 7 7   e -7  e 7   -7  7    -7 7 e  -7  7    -7  7 1d -1d 1np 1pg s z  -e  e -7   7 7  -l -7  7  7 7 -7  7    -7  -e s   7  -7       7 -s ,7,0 rf,6,6 ob,,4        7     7     e,,2 ,,4      7 7         7   7          7
IST-2IDT,M3.4.4/26,M10.5.0|.6iu,LMT .6ig,JMT 6,IDT, 4,IST 8,IDDT,|-pn8,1 -exp,3 gqu,2,4 64p,,6 -5f b1 dx 1 2 2 g 1 1 1 b8,4 8i,2,8 -5m,3,6 -3e,,4 1 -e -1a -e 1m l -l -7 -z 1r    -7 l -z -7 4kb,,0 4iy,,0 -25 -16 17k 151,,2 s0 ty -l 7,,0 z 7 -w 7 -3 -7 l  -z -7  7 7 7 5   -7  7 -e f 7 -1  -7 e,,4 -2,,4 e z,,2 -4,,2 -b -a e  -3 c -9 -5,,4 i,,4  -7  -e  l  -7  -e 7 l  -7 
IST-5:30|.gd4,LMT .gcw,HMT .eva,MMT b,IST d,,|-wu2,1 -sgo,2 e8i,3 jxt,4 9yv -t ol
JST-9|.pvn,LMT k,JDT, i,JST|-ne2,2,.vn -6dy,1 gtp,,2 -s  z   
KST-9|.nac,LMT h,KST i,JST i,KST|-hon,1 -gml,2 a9b,3 sx7,1 k7f,,1b
KST-9|.nig,LMT h,KST i,JST k,KDT, i,KST j,KDT,|-hon,1 -gml,2 a9q,4 9zd,3 kh -1m -1 -1  10  j2,1 qy,5 4t h n -e -7       2u,4 786,3,4 73e,,6  
MET-1MEST,M3.5.0,M10.5.0/3|2,MET 4,MEST,|-feo,1,1a -fae,,2 -d,,4 -d,,6   5wq 6ip k8 -s 7   -f 8ql 8qt  7   7  -7       7 7           7 7          7
MSK-3|.6bc,LMT .6ao,SMT 4,EET 6,MSK 2,CET 4,CEST, 8,MSD, 6,EEST, 8,MSK|-pn8,1 -d5g,2 dxx,3 4ng,5 37d,4,6 45,,4 -s 7 -4s,3,0 a58,6,0 aa1 1 1 1 1 2 1,,6 ,,4          2q,2 fd,7,4 cn,,6    -43,6,0 -52,3,6 -z,,4  7,,0 z,,8 ,7,8 ,2 ,,6   7     7     7       7     7     7  ,8,4 ,3,4
MSK-3|.6yh,LMT .6yh,MMT .9s7,MST, .707,MMT .ck7,MDST, 8,MSD, 6,MSK a,, 4,EET 6,EEST, 8,MSK|-pn8,1 -fcw,3 aab,2,1a 4z -u,4,18 -2u,2,2 1,,1a -24,5,.ck7 -7z,6,0 6e,,1a 62,7,1a -4l,,0 -4p,6,0 v,8 26d g7f,5 e66 1 1 1 1 2 1,,6 ,,4           7 7,9 ,8 -1y,6 -52,5,4 -34,,6       7 z      7     7     7       7     7 ,a uc,,4
MSK-3|.884,LMT 6 8 a,, 8,MSD, 6,MSK 8,MSK|-edd,1 -bf7,2 gz9,3 e66 1 1 1 1 2 1,,6 ,,4      ,4 ,5    7 7,2 52,4,4 52,5,6       7 z      7     7     7       7     7 ,6 uc,,4 1uw,2 1gi
MSK-3|.97c,LMT 6 a,, 8 8,MSD, 6,MSK 8,MSK|-eij,1,.97c -bf7,3 h4f,2,0 e66 1 1 1 1 2 1,,6 ,,4        ,4 ,5  7 7,3 52,4,4 52,5,6       7 z      7     7     7       7     7 ,6 uc,,4
MST7MDT,M3.2.0,M11.1.0|-e,MST -c,MDT, -c,MWT, -c,MPT,|-ev8,1,4 -epe,,4   65w,2 6zo,3,y qt,0 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
MST7MDT,M3.2.0,M11.1.0|.-jfw,LMT -c,MDT, -e,MST -c,MWT, -c,MPT,|-ojv,2,.xc4 -ev8,1,4 9kd,,4    7  -4h 5lo,3 6jq,4,y qt,2 59q,1,4 5do   7         7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
MST7MDT,M3.2.0,M11.1.0|.-jpw,LMT -e,MST -c,CST -c,MDT, -a,CDT,|-dt5,1,.1ue4 -c9y,2 27x,,0 tc,3 -18 -r,2 hwh,4,4 hx1,,4   ,3,6 ,1 ,,4 7   z -s -s s    7       7    -l e           7 7         7 7  -7,2 -2u,1,0
MST7MDT,M3.2.0,M11.1.0|.-lip,LMT -e,PDT, -g,PST -c,MWT, -c,MPT, -e,MST -c,MDT,|-ojv,2,.y1b -ev8,1,4 9kd,,4   vp,5 602,3 5zp,4,y qt,5 5u5,6,4 5xw        7 7    -2c  l  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
MST7MDT,M3.2.0,M11.1.0|0,-00 -c,MWT, -c,MPT, -e,MST -c,MDT, -a,CDT, -c,CST -a,EST|-edf,3 -854,1,4 6xt,2,y qt,3 78w,4,4 7cn        7   7         7   7      -l   7     7     7     7       7,6 ,5 ,7 -43,6,0 -5u,4,6 -7,3,4 7,,4     7     -l
MST7|-e,MST
MST7|.-jpg,LMT -e,MST -c,CST -c,MDT,|-dt5,1,.1uek -c9y,2 27x,,0 tc,3 -18 -r,2 2p2 hre,3,4 f2y,,4      7   z -s -s s    7       7     7     7       7     7     7  
MST7|.-kjs,LMT -e,MST -c,CST -c,MDT,|-dt5,1,.1tk8 -c9y,2 27x,,0 tc,3 -18 -r,2 2p2 hre,3,4 f2y,,4    
MST7|.-kr6,LMT -c,MDT, -e,MST -c,MWT,|-ojv,2,.w0u -ev8,1,4 9kd,,4   65w,3 6j9,,.1o bm,,.1o -2i 681,1,4 680,,4
MST7|.-lks,LMT -e,MST -g,PST|-oin,1 -fae,2 9f2
MST7|.-m9k,LMT -e,PDT, -g,PST -e,PWT, -e,PPT, -e,MST|-oin,2 -euu,1,4 9j5,,4 6fm,3 79s,4,w qt,2 75,1,4 a4     7   7         7 7         7   z      7   7         7 7 -1o,5
MST7|.-mpz,LMT -e,PDT, -g,PST -e,PWT, -e,PPT, -e,MST|-oin,2 -euu,1,4 9j5,,4 6fm,3 79s,4,w qt,2 75,1,4 a4     7   7         7 7         7   z      7   7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7     -l 7     7 7         ,5
MST7|.-mss,LMT -e,PDT, -g,PST -e,PWT, -e,PPT, -e,MST|-oin,2 -euu,1,4 9j5,,4 6fm,3 79s,4,w qt,2 -2z,1,4        7   7         7 7         7   z      7   7         7 7         7   7         7   7      -l   7     7     7     7       7     7     7     -l 7     7 7           7 7         7 7          ,5
MST7|.-p0c,LMT -g,YDT, -i,YST -g,YWT, -g,YPT, -e,YDDT, -g,PST -e,PDT, -e,MST|-jtw,2 -euu,1,4 4ue,,4 16 6,,0 64c,3 6zi,4,u qt,2 59q,5,0 5do -1k,6 3sw,7 3un,,4    7   7      -l   7     7     7     7       7     7     7     -l 7     7 7           7 7        ,8,0
MST7|.-ptg,LMT -g,YDT, -i,YST -g,YWT, -g,YPT, -e,YDDT, -g,PST -e,PDT, -e,MST|-jtw,2 -euu,1,4 4ue,,4 16 6,,0 64c,3 6zi,4,u qt,2 59q,5,0 5do 248,6 3sw,7 1ov,,4    7   7      -l   7     7     7     7       7     7     7     -l 7     7 7           7 7        ,8,0
NST3:30NDT,M3.2.0,M11.1.0|.-9rg,LMT .-6zg,NDT, .-9rg,NST -5,NDT, -7,NST -5,NPT, -5,NWT, -3,NDDT,|-oin,2 -f55,1,4 97w,,4 7 15 m,,1a -23,,1a -1 2a   7         7   7         7 7    -10,4,0 -4v,3 -49,,1a 8,,0 -k,,0     7   7   ,6 t0,5,15 oa,4,4 -2l,3,4 7       7 7 -e -7         7 7        z 7         7   7         7 7         7   7         7   7      -l,,.1o ,,.1o ,7 7 ,3    7     7     7       7     7     7     -l 7     7 7  ,,4
NZST-12NZDT,M9.5.0,M4.1.0/3|.wd4,LMT p,NZST, n,NZMT o,NZST, q,NZDT, o,NZST|-ssh,2 -c5t,1,4 gfv,,4 -l,3 e      7    16 -7         7   7 1bi,5,0 9bt,4 7xl,,6 -7 e 7           7 7           7 7  -l e      7       7     7     7     7       
NZST-12NZDT,M9.5.0,M4.1.0/3|0,-00 q,NZDT, o,NZST|-486,2 12z,1,4 545,,6 -7 e 7           7 7           7 7  -l e      7       7     7     7     7       
PKT-5|.cf0,LMT b d,, a c,PKST, a,PKT|-i1b,1 -7zg,2 anf 2a0,3 6w1,5 dyg,4 8lt 1gb 1fi -1a 1
PST-8|.-189k,LMT .meg,LMT i,PDT, g,PST i,JST|-zic,1 -k3k,3,.xig plm,2 a8y,,0 15v 15d,4 mi sg,3 2aa 248 66u 6aa 3fa 3c9
PST8PDT,M3.2.0,M11.1.0|-g,PST -e,PDT, -e,PWT, -e,PPT,|-ev8,1,4 -epe,,4   65w,2 6zo,3,w qt,0 5u5,1,4 5xw        7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
PST8PDT,M3.2.0,M11.1.0|.-lo4,LMT -e,MST -g,PST -e,PDT, -e,PWT, -e,PPT,|-dt5,1,.1sfw -d8u,2 193,,0 1nm sj,3 -19 2u5,4 3mn,5,w q1,2 gp,3,0 m0 aw 72 -1,,4 7,,4   ,,2      7 7         7   z      7   7,,4         7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7       7    -l
PST8PDT,M3.2.0,M11.1.0|.-lwa,LMT -e,PDT, -g,PST -e,PWT, -e,PPT,|-ojv,2,.xnq -ev8,1,4 9kd,,4   65w,3 6zo,4,w qt,2 g3,1,.5lo mx bh,,2 7f  7         7 7         7   z      7   7,,4         7 7    -34  1d  1r 7   7         7   7      -l   7     7     7     7       7     7     7     -l
SAST-2|.53c,LMT 4,SAST 6,SAST,|-j49,1 -7ot,2,4 bae,,4
SAST-2|.56o,LMT 3,SAST 6,SAST, 4,SAST|-m8f,1 -j49,3 dze,2,4 b0a,,4  
SAST-2|.5rc,LMT 4,SAST|-j49,1
SST11|.-wug,LMT -m -k,, -m,SST|-jq6,1 -43w,2 fep,3
SST11|.z20,LMT .-vm0,LMT -m,SST|-m4b,1 -gwq,2
UTC0|0,UTC
WAT-1|.1mk,LMT 0,GMT 2,WAT|-gml,1 -1zh,2
WAT-1|.1r0,LMT 2,WAT|-gml,1
WAT-1|.1so,LMT 2,WAT|-gml,1
WAT-1|.2g8,LMT .2es,LMT 2,WAT|-m9h,1 -gmm,2,.1uas
WAT-1|.2sc,LMT 2,WAT 4,WAST,|-gml,1 2h5,2 ixo
WAT-1|.2tw,LMT 2,WAT|-gml,1
WAT-1|.2u0,LMT 2,WAT|-km2,1
WAT-1|.3fw,LMT 2,WAT|-gml,1
WAT-1|.e4,LMT -2 0,GMT 2,WAT|-gml,1 -adt,2 d8w,3
WAT-1|.hg,LMT 0,GMT 2,WAT|-gml,1 -adt,2
WAT-1|.mn,LMT 0,GMT 1 2,WAT|-igk,1 -hm4 246,2 2v7,3
WET0WEST,M3.5.0/1,M10.5.0|.-194,LMT 0,WET 2,WEST,|-hqw,1 2vx,2,2 khr,,4      7 7           7 7          7
WET0WEST,M3.5.0/1,M10.5.0|.-1p9,LMT 2,WEST, 0,WET 4,WEMT, 2,CET 4,CEST,|-oin -gmm,2,.1syr 8v7,1,1a 12z,,2 -2z,,0 -g,,0 1 1 1 1 2 2 1 1 lm,,1a k2 a7 a4 -7  7 7 7  a4 a4 -e  ab ab -7  l  -e  -7  l 1d -1d -14 16 -1 -l -4j,3,1a -5t,,0 -51,2,0 -4b,,1a -5a,3,1a -5f,,0 -4n,2,0 -4p,,1a -5a,3,1a -5f,,0 -4u,2,0 -4p,,1a -5a,3,1a -5f,,0 -4u,2,0 -3x,,1a -l 1,,4 ,,6        7 7         7 7           7 7       ,4 2o9,2,2 2o9,1,0  7,,2 7,,4   7  -7,,0 ,,2      7 7  ,,2 ,,4        7 7   ,4 ,5,4 ,,6     7,1
WET0WEST,M3.5.0/1,M10.5.0|.-2uo,LMT -2 0,WET 2,WEST,|-drh,1 -6u2,2,2 g3d,3 9at,,4 -7,,2       7 7           7 7          7
WET0WEST,M3.5.0/1,M10.5.0|.-34o,LMT .-34o,FMT 0,, -2 2,, 0,WET 2,WEST,|-oin,1 -gmm,3,.1ubc 8v7,2,1a 12z,,2 -2z,,0 -g,,0 1 1 1 1 2 2 1 1 lm,,1a k2 a7 a4 -7  7 7 7  a4 a4 -e  ab ab -7  l  -e  -7  l 1d -1d -14 16 -1 -l -4j,4,1a -5t,,0 -51,3,0 -4b,,1a -5a,4,1a -5f,,0 -4n,3,0 -4p,,1a -5a,4,1a -5f,,0 -4u,3,0 -4p,,1a -5a,4,1a -5f,,0 -4u,3,0 -3x,,1a -l 1,,4 ,,6        7 7         7 7           7 7       ,5 489,6,0 482,,2 -7   7 7   ,,4 ,,2       7 7          7
WET0WEST,M3.5.0/1,M10.5.0|0,WET 2,WEST,|1rh,1,2 1wc,,4  7   7  -7       7 7           7 7          7
WIB-7|.js0,LMT .js0,BMT .kdc f i g e,WIB|-t4z,1 -d8v,2,.1u2o i3o,3 4ut,4,0 3cp 1fv,5 10l 44v,6
WIB-7|.k8w,LMT .k8w,PMT f i g g,WITA e,WIB|-hnt,1 -ar7,2 98a,3 3cp 1hc,4 10l 44v,5 ac3,6
WIT-9|.q20,LMT i j i,WIT|-ar7,1 -7f5,2 8i3,3
WITA-8|.m40,LMT .m40,MMT g i g,WITA|-edf,1 -ar7,2 5y7,3 3cp,4`,
};
