/** Between them: months that change beside a day, months that are numbers, other digits, and text from right to left. */
export const LOCALES =
  `am ar ar-EG bg bn ca cs da de de-AT el en en-GB es et eu fa fi fr he hi hr hu hy id is it ja ka ko lt
  lv mn my nl pl pt-BR ro ru sk sr sv sw ta th tr uk vi zh zh-TW`.split(/\s+/);
