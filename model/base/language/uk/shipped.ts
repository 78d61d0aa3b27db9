/** Texts that come with the product as data, by their English. */
export const SHIPPED: Readonly<Record<string, string>> = {
  // The bundled yards
  'Station S': 'Станція С',
  'A synthetic yard built around the published flows and sorting tracks of station S.':
    'Умовна станція, побудована за опублікованими вагонопотоками й сортувальними коліями станції С.',
  'Station S under damage': 'Станція С з пошкодженнями',
  'The synthetic station S for three days, with damage of every kind and air-raid alerts.':
    'Три доби умовної станції С з пошкодженнями всіх видів і повітряними тривогами.',
  'Station S with a damaged departure park': 'Станція С з пошкодженим парком відправлення',
  'The synthetic station S loses four of its seven departure tracks.':
    'Умовна станція С втрачає чотири із семи колій відправлення.',
  'Station S without its hump': 'Станція С без гірки',
  'The synthetic station S sorts by flat shunting until its hump is repaired.':
    'Умовна станція С сортує вагони на витяжці, доки не відремонтують гірку.',
  'Station S with a damaged reception park': 'Станція С з пошкодженим парком приймання',
  'The synthetic station S loses three of its four reception tracks.':
    'Умовна станція С втрачає три з чотирьох колій приймання.',
  'Station S in a week of alerts and blackouts': 'Станція С: тиждень тривог і знеструмлень',
  'The synthetic station S for a week, with an invented table of alerts and three blackouts.':
    'Тиждень умовної станції С з вигаданою таблицею тривог і трьома знеструмленнями.',
  'Large hump': 'Велика гірка',
  'A synthetic main-line yard with 48 sorting tracks that humps about 4,500 wagons a day.':
    'Умовна мережева сортувальна станція з 48 сортувальними коліями, що переробляє близько 4500 вагонів за добу.',
  'Köln-Kalk Nord (real tracks, assumed roles, synthetic traffic)':
    'Кельн-Кальк-Норд (справжні колії, припущена спеціалізація, умовні поїзди)',
  'Real tracks from a map, with assumed roles and synthetic traffic. It does not show how the real yard works. Map: © OpenStreetMap contributors, ODbL 1.0.':
    'Справжні колії з карти, з припущеною спеціалізацією та умовним вагонопотоком. Не показує, як працює справжня станція. Карта: © учасники OpenStreetMap, ODbL 1.0.',
  'Вигадана дільнична станція (a made-up small yard).': 'Вигадана дільнична станція.',

  // What a scenario has unless it says otherwise
  Yard: 'Станція',
  UAH: 'грн',
  '© OpenStreetMap contributors, ODbL 1.0': '© учасники OpenStreetMap, ODbL 1.0',
  'From the 2013 problem solving competition of the INFORMS Railway Applications Section.':
    'Із конкурсу задач 2013 року секції залізничних застосувань INFORMS.',
  Nothing: 'Нічого',
  'Drills for unusual situations': 'Тренування дій у нестандартних ситуаціях',
  'Simulator training': 'Навчання на тренажері',
  'Training and a second operator': 'Навчання і другий оператор',
  'Closer inspection of wagons and track': 'Ретельніший огляд вагонів і колії',
  'Preventive care of retarders and switches': 'Профілактика сповільнювачів і стрілок',
  'Condition monitoring throughout': 'Суцільний моніторинг технічного стану',
};
