const words = (text) => text.split(" ");

export const german = {
  months: words("Januar Februar März April Mai Juni Juli August September Oktober November Dezember"),
  weekdays: words("Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag"),
};

export const russian = {
  months: words("январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь"),
  monthsBesideDay: words("января февраля марта апреля мая июня июля августа сентября октября ноября декабря"),
  shortMonths: words("янв. февр. март апр. май июнь июль авг. сент. окт. нояб. дек."),
  shortMonthsBesideDay: words("янв. февр. мар. апр. мая июн. июл. авг. сент. окт. нояб. дек."),
  weekdays: words("понедельник вторник среда четверг пятница суббота воскресенье"),
  shortWeekdays: words("пн вт ср чт пт сб вс"),
  dayPeriods: ["ДП", "ПП"],
};

export const czech = {
  months: words("leden únor březen duben květen červen červenec srpen září říjen listopad prosinec"),
  monthsBesideDay: words("ledna února března dubna května června července srpna září října listopadu prosince"),
};

export const turkish = { months: words("Ocak Şubat Mart Nisan Mayıs Haziran Temmuz Ağustos Eylül Ekim Kasım Aralık") };

export const greek = {
  months: words(
    "Ιανουάριος Φεβρουάριος Μάρτιος Απρίλιος Μάιος Ιούνιος Ιούλιος Αύγουστος Σεπτέμβριος Οκτώβριος Νοέμβριος Δεκέμβριος",
  ),
  monthsBesideDay: words(
    "Ιανουαρίου Φεβρουαρίου Μαρτίου Απριλίου Μαΐου Ιουνίου Ιουλίου Αυγούστου Σεπτεμβρίου Οκτωβρίου Νοεμβρίου Δεκεμβρίου",
  ),
};

export const numbered = (length, name) => Array.from({ length }, (_, index) => name(index + 1));

export const vietnamese = { months: numbered(12, (month) => `tháng ${month}`), dayPeriods: ["SA", "CH"] };
