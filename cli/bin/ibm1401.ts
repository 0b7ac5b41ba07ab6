#!/usr/bin/env node
import { ibm1401 } from '../program.js';

await ibm1401(process.argv.slice(2));
