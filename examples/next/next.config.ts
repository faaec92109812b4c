import { withWindlass } from 'windlass/next'

// `agentRules: false` keeps `next dev` from adding files to this folder.
export default withWindlass({ agentRules: false })
