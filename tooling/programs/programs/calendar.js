import { setDefaultOptions, startOfWeek } from 'date-fns';
import dayjs from 'dayjs';
import 'dayjs/locale/fr.js';
import quarters from 'dayjs/plugin/quarterOfYear.js';

setDefaultOptions({ weekStartsOn: 3 });
dayjs.extend(quarters);
dayjs.locale('fr');

const label = (date) => `${dayjs(startOfWeek(date)).format('dddd D MMMM')} Q${dayjs(date).quarter()}`;

export default (run) =>
  run([new Date(2025, 0, 6), new Date(2025, 7, 1)])
    .map(label)
    .toArray();
