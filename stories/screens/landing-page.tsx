// The front page of Tidemark, a made-up hosting service.

import { Avatar } from '../components/avatar.js'
import { Badge } from '../components/badge.js'
import { Button } from '../components/button.js'
import { Card, CardBody, CardDescription, CardFooter, CardHeader, CardTitle } from '../components/card.js'
import { Grid } from '../components/grid.js'
import { Navbar, NavbarLink } from '../components/navbar.js'
import { Stack } from '../components/stack.js'
import { Logo } from '../support/artwork.js'
import { Icon } from '../support/icon.js'

const DEPLOYS = [
  {
    change: 'Remember the last address',
    branch: 'checkout',
    team: 'Web Shop',
    state: 'Building',
    tone: 'warning',
  },
  {
    change: 'Add filters to search',
    branch: 'filters',
    team: 'Search Team',
    state: 'Preview',
    tone: 'accent',
  },
  { change: 'Shrink product images', branch: 'main', team: 'Platform Team', state: 'Live', tone: 'success' },
  {
    change: 'Upgrade the tax library',
    branch: 'tax-v4',
    team: 'Billing Ops',
    state: 'Failed',
    tone: 'danger',
  },
] as const

const FEATURES = [
  {
    icon: 'branch',
    title: 'A preview for each branch',
    text: 'Push a branch and share its address. It is cleared away when you merge.',
  },
  {
    icon: 'pulse',
    title: 'Checks before traffic',
    text: 'A release takes visitors only after it has passed its health check in every region.',
  },
  {
    icon: 'undo',
    title: 'Roll back in one step',
    text: 'Earlier releases stay ready, so going back needs no new build.',
  },
] as const

const PLANS = [
  {
    name: 'Hobby',
    price: 0,
    audience: 'For side projects',
    action: 'Start for free',
    perks: ['3 projects', '500 build minutes', 'One region'],
  },
  {
    name: 'Team',
    price: 24,
    audience: 'For products with customers',
    action: 'Try it for 14 days',
    perks: ['Unlimited projects', '5,000 build minutes', 'Three regions'],
    isFeatured: true,
  },
  {
    name: 'Scale',
    price: 96,
    audience: 'For several teams',
    action: 'Talk to us',
    perks: ['Single sign-on', '25,000 build minutes', 'Every region'],
  },
]

function RecentDeploys() {
  return (
    <Card look="raised" className="gap-0 p-0 shadow-floating">
      <Stack direction="row" align="center" justify="between" className="px-5 py-4">
        <CardTitle as="h2" className="text-base">
          Recent deploys
        </CardTitle>
        <Badge>storefront</Badge>
      </Stack>
      <ul>
        {DEPLOYS.map(({ change, branch, team, state, tone }) => (
          <Stack
            as="li"
            key={branch}
            direction="row"
            align="center"
            gap={3}
            className="border-t border-line px-5 py-3.5"
          >
            <Avatar name={team} size="sm" />
            <div className="min-w-0 flex-1 text-sm">
              <p className="truncate font-medium">{change}</p>
              <p className="flex items-center gap-1 text-ink-muted">
                <Icon name="branch" className="size-3.5" /> {branch}
              </p>
            </div>
            <Badge tone={tone} dot>
              {state}
            </Badge>
          </Stack>
        ))}
      </ul>
    </Card>
  )
}

function Hero() {
  return (
    <div className="border-b border-line bg-dots px-4 py-12 lg:py-24">
      <Grid columns={{ base: 1, lg: 2 }} gap={12} align="center" className="mx-auto max-w-6xl">
        <Stack gap={6}>
          <Badge tone="accent" size="md">
            New: previews for monorepos
          </Badge>
          <h1 className="font-display text-display font-semibold text-balance">
            Every branch, live in a minute.
          </h1>
          <p className="max-w-md text-lg text-pretty text-ink-muted">
            Tidemark builds each push, gives it an address, and puts it in front of visitors when you say so.
          </p>
          <Stack direction={{ base: 'column', sm: 'row' }} gap={3}>
            <Button size="lg" asChild>
              <a href="#pricing">
                Start for free <Icon name="arrow" />
              </a>
            </Button>
            <Button size="lg" tone="secondary" asChild>
              <a href="#features">See how it works</a>
            </Button>
          </Stack>
        </Stack>
        <RecentDeploys />
      </Grid>
    </div>
  )
}

function Features() {
  return (
    <Stack as="section" id="features" gap={8} className="scroll-mt-24">
      <h2 className="font-display text-3xl font-semibold tracking-tight">Releases without the worry</h2>
      <Grid columns={{ base: 1, md: 3 }} gap={8}>
        {FEATURES.map(({ icon, title, text }) => (
          <Stack key={title} gap={2}>
            <span className="mb-2 grid size-10 place-items-center rounded-control bg-accent-soft text-accent-ink">
              <Icon name={icon} className="size-5" />
            </span>
            <h3 className="font-semibold">{title}</h3>
            <p className="text-pretty text-ink-muted">{text}</p>
          </Stack>
        ))}
      </Grid>
    </Stack>
  )
}

function Pricing() {
  return (
    <Stack as="section" id="pricing" gap={8} className="scroll-mt-24">
      <h2 className="font-display text-3xl font-semibold tracking-tight">One price for the whole team</h2>
      <Grid columns={{ base: 1, md: 3 }} gap={{ base: 4, lg: 6 }}>
        {PLANS.map(({ name, price, audience, action, perks, isFeatured }) => (
          <Card key={name} className={isFeatured ? 'border-accent ring ring-accent' : undefined}>
            <CardHeader>
              <Stack direction="row" align="center" justify="between">
                <CardTitle>{name}</CardTitle>
                {isFeatured && <Badge tone="accent">Recommended</Badge>}
              </Stack>
              <CardDescription>{audience}</CardDescription>
            </CardHeader>
            <p className="text-sm text-ink-muted">
              <span className="font-display text-4xl font-semibold text-ink">${price}</span> a month
            </p>
            <CardBody as="ul" className="grid gap-2.5">
              {perks.map((perk) => (
                <li key={perk} className="flex items-center gap-2.5">
                  <Icon name="check" className="text-accent" /> {perk}
                </li>
              ))}
            </CardBody>
            <CardFooter>
              <Button tone={isFeatured ? 'primary' : 'secondary'} className="grow">
                {action}
              </Button>
            </CardFooter>
          </Card>
        ))}
      </Grid>
    </Stack>
  )
}

export function LandingPage() {
  const actions = (
    <>
      <Button tone="secondary" size={{ base: 'md', md: 'sm' }} className="grow">
        Sign in
      </Button>
      <Button size={{ base: 'md', md: 'sm' }} className="grow">
        Get started
      </Button>
    </>
  )
  return (
    <>
      <Navbar brand={<Logo />} actions={actions} sticky>
        <NavbarLink href="#features">Features</NavbarLink>
        <NavbarLink href="#pricing">Pricing</NavbarLink>
        <NavbarLink href="#about">About</NavbarLink>
      </Navbar>
      <main>
        <Hero />
        <div className="mx-auto box-content grid max-w-6xl gap-16 px-4 py-16 lg:gap-24 lg:py-24">
          <Features />
          <Pricing />
        </div>
      </main>
      <footer id="about" className="border-t border-line px-4 py-8 text-center text-sm text-ink-muted">
        Tidemark is a made-up product. This page is built from the catalog's components.
      </footer>
    </>
  )
}
