// An admin page of 1,000 of the app's own components: 50 cards of 20.

import { renderToString } from 'react-dom/server'
import { Alert, AlertDescription, AlertTitle } from '@/components/ui/alert'
import { Badge } from '@/components/ui/badge'
import { Button } from '@/components/ui/button'
import { Card, CardContent, CardFooter, CardHeader, CardTitle } from '@/components/ui/card'
import { Input } from '@/components/ui/input'
import { Skeleton } from '@/components/ui/skeleton'
import { Table, TableBody, TableCell, TableRow } from '@/components/ui/table'

const BUTTONS = ['default', 'destructive', 'outline', 'secondary', 'ghost', 'link']
const BADGES = ['default', 'secondary', 'destructive', 'outline']
const SIZES = ['default', 'sm', 'lg', 'icon']
const OVERRIDES = [
  undefined,
  'px-2',
  'w-full',
  'h-8 rounded-full',
  'text-muted-foreground',
  'mt-4 gap-1',
  'p-0',
]

function Order({ n }) {
  const override = (offset) => OVERRIDES[(n + offset) % OVERRIDES.length]
  return (
    <Card className={override(0)}>
      <CardHeader>
        <CardTitle className={override(1)}>Order {n}</CardTitle>
        <Badge variant={BADGES[n % 4]} className={override(2)} />
      </CardHeader>
      <CardContent>
        <Alert variant={n % 2 ? 'default' : 'destructive'}>
          <AlertTitle />
          <AlertDescription className={override(3)} />
        </Alert>
        <Table>
          <TableBody>
            <TableRow className={override(4)}>
              <TableCell>
                <Input className={override(5)} />
              </TableCell>
              <TableCell className="text-right">
                <Skeleton className="h-4 w-full" />
              </TableCell>
            </TableRow>
          </TableBody>
        </Table>
      </CardContent>
      <CardFooter>
        <Button variant={BUTTONS[n % 6]} size={SIZES[n % 4]} className={override(6)} />
        <Button variant="outline" size="sm" />
        <Button variant="ghost" size="icon" className={override(0)} />
        <Button />
      </CardFooter>
    </Card>
  )
}

export const render = () => renderToString(Array.from({ length: 50 }, (_, n) => <Order key={n} n={n} />))
