import { describeNextExample } from './next-example.js'

describeNextExample('--turbopack')
