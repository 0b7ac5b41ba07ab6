#!/usr/bin/env node
import { standalone } from '../program.js';

await standalone('scug', process.argv.slice(2));
