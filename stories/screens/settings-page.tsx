// A project's settings in Tidemark, a made-up hosting service.

import { type ReactNode, type SubmitEvent, useRef, useState } from 'react'
import { Alert } from '../components/alert.js'
import { Avatar } from '../components/avatar.js'
import { Badge } from '../components/badge.js'
import { Button, IconButton } from '../components/button.js'
import { Card, CardDescription, CardFooter, CardHeader, CardTitle } from '../components/card.js'
import { Checkbox } from '../components/checkbox.js'
import { Dialog, DialogClose, DialogContent, DialogFooter, DialogTrigger } from '../components/dialog.js'
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuTrigger,
} from '../components/dropdown-menu.js'
import { Field } from '../components/field.js'
import { Grid, GridItem } from '../components/grid.js'
import { Input } from '../components/input.js'
import { Navbar, NavbarLink } from '../components/navbar.js'
import { Select, SelectItem } from '../components/select.js'
import { Stack } from '../components/stack.js'
import { Switch } from '../components/switch.js'
import { Tabs, TabsContent, TabsList, TabsTrigger } from '../components/tabs.js'
import { Textarea } from '../components/textarea.js'
import { Tooltip } from '../components/tooltip.js'
import { Logo } from '../support/artwork.js'
import { Icon } from '../support/icon.js'

function Group({
  title,
  description,
  children,
}: {
  title: string
  description: string
  children: ReactNode
}) {
  return (
    <Grid as="section" columns={{ base: 1, lg: 3 }} gap={{ base: 4, lg: 12 }} align="start">
      <CardHeader>
        <CardTitle as="h2">{title}</CardTitle>
        <CardDescription>{description}</CardDescription>
      </CardHeader>
      <GridItem span={{ base: 1, lg: 2 }}>
        <Card size={{ base: 'sm', md: 'md' }}>{children}</Card>
      </GridItem>
    </Grid>
  )
}

function ProjectForm() {
  const [outcome, setOutcome] = useState<'saved' | 'invalid'>()
  const name = useRef<HTMLInputElement>(null)

  function save(event: SubmitEvent): void {
    event.preventDefault()
    const isValid = name.current?.validity.valid
    setOutcome(isValid ? 'saved' : 'invalid')
    if (!isValid) name.current?.focus()
  }

  return (
    <Stack as="form" gap={6} noValidate onSubmit={save} onChange={() => setOutcome(undefined)}>
      <Grid columns={{ base: 1, sm: 2 }} gap={6}>
        <Field label="Name" error={outcome === 'invalid' && 'Use lower-case letters, digits and hyphens.'}>
          <Input ref={name} name="name" defaultValue="storefront" pattern="[a-z0-9\-]+" required />
        </Field>
        <Field label="Main region">
          <Select name="region" defaultValue="fra">
            <SelectItem value="dub">Dublin</SelectItem>
            <SelectItem value="fra">Frankfurt</SelectItem>
            <SelectItem value="sin">Singapore</SelectItem>
          </Select>
        </Field>
      </Grid>
      <Field label="Description" description="Everyone on the team sees this in the list of projects.">
        <Textarea
          name="description"
          resize="auto"
          defaultValue="The public shop: catalogue, search and checkout."
        />
      </Field>
      <Field layout="leading" label="Keep previews private" description="Visitors must sign in to open one.">
        <Checkbox name="private" defaultChecked />
      </Field>
      {outcome === 'saved' && <Alert tone="success">Saved. The next deploy uses these settings.</Alert>}
      <CardFooter className="justify-end">
        <Button type="reset" tone="ghost" onClick={() => setOutcome(undefined)}>
          Reset
        </Button>
        <Button type="submit">Save changes</Button>
      </CardFooter>
    </Stack>
  )
}

function DeleteProject() {
  return (
    <Stack
      direction={{ base: 'column', sm: 'row' }}
      align={{ base: 'start', sm: 'center' }}
      justify="between"
    >
      <p className="text-sm">Its deploys, previews and domains go with it.</p>
      <Dialog>
        <DialogTrigger asChild>
          <Button tone="secondary" className="text-danger-ink">
            <Icon name="trash" /> Delete project
          </Button>
        </DialogTrigger>
        <DialogContent
          size="sm"
          title="Delete storefront?"
          description="shop.example.com stops answering at once."
        >
          <DialogFooter>
            <DialogClose asChild>
              <Button tone="secondary">Keep it</Button>
            </DialogClose>
            <DialogClose asChild>
              <Button tone="danger">Delete</Button>
            </DialogClose>
          </DialogFooter>
        </DialogContent>
      </Dialog>
    </Stack>
  )
}

function Notifications() {
  return (
    <Group title="Email" description="Sent to platform@example.com.">
      <Field layout="trailing" label="Failed deploys" description="With the last lines of the log.">
        <Switch defaultChecked />
      </Field>
      <Field layout="trailing" label="New previews" description="One message for each branch.">
        <Switch />
      </Field>
      <Field layout="trailing" label="Security notices" description="These cannot be turned off.">
        <Switch checked disabled />
      </Field>
    </Group>
  )
}

function AccountActions() {
  return (
    <>
      <Tooltip content="Nothing new">
        <IconButton label="Activity">
          <Icon name="bell" />
        </IconButton>
      </Tooltip>
      <DropdownMenu>
        <DropdownMenuTrigger asChild>
          <Button tone="ghost" className="px-2">
            <Avatar name="Platform Team" size="sm" aria-hidden /> Platform Team <Icon name="chevron" />
          </Button>
        </DropdownMenuTrigger>
        <DropdownMenuContent align="end">
          <DropdownMenuItem>Team settings</DropdownMenuItem>
          <DropdownMenuItem>Billing</DropdownMenuItem>
          <DropdownMenuItem>Sign out</DropdownMenuItem>
        </DropdownMenuContent>
      </DropdownMenu>
    </>
  )
}

export function SettingsPage() {
  return (
    <>
      <Navbar brand={<Logo />} actions={<AccountActions />}>
        <NavbarLink href="#deploys">Deploys</NavbarLink>
        <NavbarLink href="#domains">Domains</NavbarLink>
        <NavbarLink href="#settings" current>
          Settings
        </NavbarLink>
      </Navbar>
      <Stack as="main" gap={6} className="mx-auto box-content max-w-6xl px-4 py-8">
        <Stack direction="row" align="center" gap={3} wrap>
          <h1 className="font-display text-2xl font-semibold tracking-tight">Project settings</h1>
          <Badge tone="success" dot>
            Live
          </Badge>
        </Stack>
        <Tabs defaultValue="general" className="gap-8">
          <TabsList aria-label="Settings">
            <TabsTrigger value="general">General</TabsTrigger>
            <TabsTrigger value="notifications">Notifications</TabsTrigger>
          </TabsList>
          <TabsContent value="general" className="space-y-8">
            <Group title="Project" description="What it is called, and where it runs.">
              <ProjectForm />
            </Group>
            <Group title="Delete" description="This cannot be undone.">
              <DeleteProject />
            </Group>
          </TabsContent>
          <TabsContent value="notifications">
            <Notifications />
          </TabsContent>
        </Tabs>
      </Stack>
    </>
  )
}
