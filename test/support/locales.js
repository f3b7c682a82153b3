export const LOCALES =
  `en-US en-GB en-IN en-CA en-AU en-ZA de-DE de-AT de-CH fr-FR fr-CA fr-CH es-ES es-MX es-AR es-CL pt-BR
  pt-PT it-IT nl-NL sv-SE da-DK nb-NO fi-FI is-IS et-EE lv-LV lt-LT pl-PL cs-CZ sk-SK sl-SI hr-HR sr-RS bg-BG ro-RO hu-HU
  el-GR tr-TR ru-RU uk-UA he-IL ar-EG ar-SA ar-MA fa-IR hi-IN bn-BD ta-IN th-TH vi-VN id-ID ms-MY fil-PH ja-JP ko-KR zh-CN
  zh-TW zh-HK ca-ES eu-ES kk-KZ sw-KE af-ZA`.split(/\s+/);

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

export function dateWriter(locale, style) {
  const { format } = new Intl.DateTimeFormat(locale, { ...style, calendar: "gregory", timeZone: "UTC" });
  return (serial) => format(EXCEL_EPOCH + Math.round(serial * 86_400_000));
}
