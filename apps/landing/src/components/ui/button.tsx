import { Slot } from '@radix-ui/react-slot';
import { cva, type VariantProps } from 'class-variance-authority';
import type { ComponentProps, CSSProperties } from 'react';
import { cn } from '@/lib/utils';

const buttonVariants = cva(
  'inline-flex cursor-pointer items-center justify-center gap-2 border font-semibold whitespace-nowrap focus-visible:outline-2 disabled:pointer-events-none disabled:opacity-50',
  {
    variants: {
      variant: {
        solid: 'border-transparent bg-primary text-primary-foreground shadow-sm hover:bg-primary/90',
        soft: 'border-transparent bg-primary/12 text-primary hover:bg-primary/20',
        outline: 'border-primary/40 text-primary hover:bg-primary/10',
        ghost: 'border-transparent text-primary hover:bg-primary/10',
      },
      size: {
        sm: 'h-9 px-4 text-sm',
        md: 'h-11 px-5 text-base',
        lg: 'h-13 px-7 text-lg',
      },
      shape: {
        square: 'rounded-none',
        rounded: 'rounded-xl',
        pill: 'rounded-full',
      },
    },
    defaultVariants: { variant: 'solid', size: 'md', shape: 'rounded' },
  },
);

interface ButtonProps extends ComponentProps<'button'>, VariantProps<typeof buttonVariants> {
  /** Renders the child element, such as a link, in place of a `<button>`. */
  asChild?: boolean;
  /** Replaces the theme's primary colour. */
  accentColor?: string;
}

/** Overrides the theme's variables for one element. The text on the colour is white or black, by its lightness. */
function accentStyle(color: string): CSSProperties & Record<`--${string}`, string> {
  return { '--primary': color, '--primary-foreground': `oklch(from ${color} clamp(0, (0.58 - l) * 1000, 1) 0 0 / 1)` };
}

export function Button({
  asChild = false,
  variant,
  size,
  shape,
  accentColor,
  className,
  style,
  ...props
}: ButtonProps) {
  const Element = asChild ? Slot : 'button';
  return (
    <Element
      className={cn(buttonVariants({ variant, size, shape }), className)}
      style={accentColor ? { ...accentStyle(accentColor), ...style } : style}
      {...props}
    />
  );
}
