import { Booking } from '../components/booking'
import { Eyebrow, Heading } from '../components/text'
import styles from './page.module.css'

/** A Server Component: its recipes run on the server, and send no script. */
export default function Page() {
  return (
    <main className="mx-auto grid max-w-2xl gap-4 px-6 py-16">
      <Eyebrow className="text-harbour">Guest moorings</Eyebrow>
      <Heading size={{ base: 'md', tablet: 'lg' }}>A quiet berth for the night</Heading>
      <p className={styles.notice}>The lock opens two hours either side of high water.</p>
      <Booking />
    </main>
  )
}
