import * as DialogPrimitive from '@radix-ui/react-dialog';
import { cva, type VariantProps } from 'class-variance-authority';
import type { ReactElement, ReactNode } from 'react';

const contentVariants = cva(
  'fixed left-1/2 max-h-[calc(100dvh-2rem)] w-[calc(100%-2rem)] -translate-x-1/2 overflow-y-auto rounded-3xl border bg-card p-7 shadow-2xl',
  {
    variants: {
      size: { sm: 'max-w-sm', md: 'max-w-md', lg: 'max-w-2xl' },
      position: { top: 'top-4', center: 'top-1/2 -translate-y-1/2', bottom: 'bottom-4' },
    },
    defaultVariants: { size: 'md', position: 'center' },
  },
);

interface DialogProps extends DialogPrimitive.DialogProps, VariantProps<typeof contentVariants> {
  /** The element that opens the dialog. */
  trigger: ReactElement;
  /** The dialog's heading. */
  title: ReactNode;
  /** The text under the heading. */
  description: ReactNode;
  /** Shows a close button in the corner. */
  showCloseButton?: boolean;
  /** The colour that covers the page behind the dialog. */
  overlayColor?: string;
}

export function Dialog({
  trigger,
  title,
  description,
  size,
  position,
  showCloseButton = true,
  overlayColor = '#06100bb3',
  children,
  ...props
}: DialogProps) {
  return (
    <DialogPrimitive.Root {...props}>
      <DialogPrimitive.Trigger asChild>{trigger}</DialogPrimitive.Trigger>
      <DialogPrimitive.Portal>
        <DialogPrimitive.Overlay className="fixed inset-0" style={{ backgroundColor: overlayColor }} />
        <DialogPrimitive.Content className={contentVariants({ size, position })}>
          <DialogPrimitive.Title className="pr-8 text-2xl font-bold tracking-tight">{title}</DialogPrimitive.Title>
          <DialogPrimitive.Description className="mt-2 text-muted-foreground">
            {description}
          </DialogPrimitive.Description>
          {children}
          {showCloseButton && (
            <DialogPrimitive.Close
              aria-label="Close"
              className="absolute top-5 right-5 cursor-pointer rounded-full p-2 text-muted-foreground hover:bg-muted"
            >
              <svg aria-hidden="true" viewBox="0 0 20 20" className="size-5 stroke-current stroke-2">
                <path d="M5 5l10 10M15 5L5 15" strokeLinecap="round" />
              </svg>
            </DialogPrimitive.Close>
          )}
        </DialogPrimitive.Content>
      </DialogPrimitive.Portal>
    </DialogPrimitive.Root>
  );
}
