export const PAPERS: Readonly<Record<string, string>> = {
  'Before the run began ## dwell': 'До початку розрахунку',
  'At the home signal ## dwell': 'Біля вхідного світлофора',
  'Reception ## dwell': 'Приймання',
  'Humping ## dwell': 'Розформування',
  'Accumulation ## dwell': 'Накопичення',
  'Forming ## dwell': 'Формування',
  'Departure ## dwell': 'Відправлення',
  'At sidings ## dwell': 'На під’їзних коліях',
  'Sorted wagons': 'Транзитні з переробкою',
  'Transit wagons': 'Транзитні без переробки',
  'Local wagons': 'Місцеві',
};
