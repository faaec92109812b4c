import { describeNextExample } from '../e2e/toolchains/next-example.js'

describeNextExample('--webpack')
