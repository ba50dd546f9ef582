export const SECTIONS = {
  signup: '/signup',
  itinerary: '/itinerary',
  questionnaire: '/questionnaire',
  customers: '/customers',
  request: '/request',
  admin: '/admin/rules',
  api: '/docs',
} as const;

export type Section = keyof typeof SECTIONS;

export const sections = Object.keys(SECTIONS) as Section[];
