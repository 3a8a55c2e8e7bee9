import type { ReactElement } from 'react';

export function Icon({ path }: { path: string }): ReactElement {
  return (
    <svg
      className="ph-icon"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <path d={path} />
    </svg>
  );
}

const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';
const EYE =
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5Z';

export function AlertIcon(): ReactElement {
  return <Icon path={`${CIRCLE}M8 4.75v3.75M8 11v.01`} />;
}

export function InfoIcon(): ReactElement {
  return <Icon path={`${CIRCLE}M8 7.5v3.75M8 5v.01`} />;
}

export function CheckCircleIcon(): ReactElement {
  return <Icon path={`${CIRCLE}M5.5 8.25 7.25 10l3.25-3.75`} />;
}

export function CheckIcon(): ReactElement {
  return <Icon path="m3.25 8.5 3 3 6.5-7" />;
}

export function ChevronDownIcon(): ReactElement {
  return <Icon path="m4 6 4 4 4-4" />;
}

export function CloseIcon(): ReactElement {
  return <Icon path="m4 4 8 8M12 4l-8 8" />;
}

export function PlusIcon(): ReactElement {
  return <Icon path="M8 3v10M3 8h10" />;
}

export function EyeIcon(): ReactElement {
  return <Icon path={EYE} />;
}

export function EyeOffIcon(): ReactElement {
  return <Icon path={`${EYE}M2.5 2.5l11 11`} />;
}

export function RefreshIcon(): ReactElement {
  return <Icon path="M13.5 8a5.5 5.5 0 1 1-1.9-4.16L13.25 5.5M13.5 2.25V5.5h-3.25" />;
}

export function SearchIcon(): ReactElement {
  return <Icon path="M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9ZM10.5 10.5l3 3" />;
}

export function UploadIcon(): ReactElement {
  return <Icon path="M8 10V2.5M5 5.25l3-3 3 3M2.5 10.5v2a1 1 0 0 0 1 1h9a1 1 0 0 0 1-1v-2" />;
}

export function TrashIcon(): ReactElement {
  return <Icon path="M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9" />;
}

export function DatabaseIcon(): ReactElement {
  return (
    <Icon path="M2.75 4c0-1.24 2.35-2.25 5.25-2.25S13.25 2.76 13.25 4 10.9 6.25 8 6.25 2.75 5.24 2.75 4Zm0 0v8c0 1.24 2.35 2.25 5.25 2.25s5.25-1.01 5.25-2.25V4M2.75 8c0 1.24 2.35 2.25 5.25 2.25S13.25 9.24 13.25 8" />
  );
}

export function ChartIcon(): ReactElement {
  return <Icon path="M2.25 2.25v11.5h11.5M5.75 10.75v-3M8.75 10.75v-6M11.75 10.75v-4" />;
}

export function MoreIcon(): ReactElement {
  return (
    <Icon path={[3, 8, 13].map((x) => `M${x} 7.6a.4.4 0 1 0 0 .8.4.4 0 0 0 0-.8Z`).join('')} />
  );
}
