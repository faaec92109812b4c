import { withWindlass } from 'windlass/next'

export default withWindlass({})
