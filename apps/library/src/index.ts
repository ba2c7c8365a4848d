export { Button, type ButtonProps } from './button/Button.js';
export { schema as buttonSchema } from './button/schema.js';
export { Calendar, type CalendarProps } from './calendar/Calendar.js';
export { schema as calendarSchema } from './calendar/schema.js';
export { Card, type CardProps } from './card/Card.js';
export { schema as cardSchema } from './card/schema.js';
export { Chart, type ChartProps } from './chart/Chart.js';
export { schema as chartSchema } from './chart/schema.js';
export { sampleProps } from './sample-props.js';
