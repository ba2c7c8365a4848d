export { type Column, type MarkdownOptions, toMarkdown } from './table.js';
