import type { Client } from '@openfeature/web-sdk';
import { launchDarklyLookup, openFeatureLookup, remoteLookup, sdkLookup } from '@unmarshal/core';
import type { LDClient as Version3 } from 'launchdarkly-js-client-sdk';

declare const openFeature: Client;
declare const version3: Version3;

openFeatureLookup(openFeature);
openFeatureLookup(openFeature, { flags: ['title'] as const });
launchDarklyLookup(version3);
launchDarklyLookup(version3 as Version3 | undefined);
// Version 4 is left out: its own typings resolve only under `moduleResolution: bundler`.
sdkLookup(new Map<string, string>());
remoteLookup(({ signal }) => fetch('/settings.json', { signal }).then((response) => response.json()));

// @ts-expect-error The client of another SDK.
openFeatureLookup(version3);
// @ts-expect-error The client of another SDK.
launchDarklyLookup(openFeature);
