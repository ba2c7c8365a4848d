'use client';
export { attributeLookup } from './attribute-lookup.js';
export { defineElement, type ElementOptions } from './define-element.js';
export { createPortal } from './portal.js';
