import { z } from 'zod';
import { returning } from './call';

export const pickRequestSchema = z.object({
  mode: z.enum(['file', 'files', 'folder', 'save']),
  title: z.string(),
  /** Extensions have no dot; `*` is any file. */
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })).optional(),
  /** The file to offer when saving. */
  defaultPath: z.string().optional(),
});
export type PickRequest = z.infer<typeof pickRequestSchema>;

const menuItemSchema = z.object({
  id: z.string(),
  label: z.string(),
  enabled: z.boolean(),
  shortcut: z.string().optional(),
  checked: z.boolean().optional(),
});
export type MenuItem = z.infer<typeof menuItemSchema>;

const menuEntrySchema = z.union([
  z.literal('separator'),
  menuItemSchema,
  z.object({ label: z.string(), items: z.array(menuItemSchema) }),
]);
export type MenuEntry = z.infer<typeof menuEntrySchema>;

const menuSchema = z.object({ label: z.string(), entries: z.array(menuEntrySchema) });
export type Menu = z.infer<typeof menuSchema>;

export const desktopCalls = {
  pickPaths: returning<string[]>()(pickRequestSchema),
  setMenus: returning()(z.array(menuSchema)),
  /** Closes the window without asking: the user has already answered for unsaved work. */
  closeWindow: returning()(z.null()),
  showLogFile: returning()(z.null()),
};

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly separator: string;
  readonly entries: readonly { readonly name: string; readonly isFolder: boolean }[];
}

export const LARGEST_UPLOAD_BYTES = 200e6;

/** A page in a browser has no paths of its own, so the server stands in. */
export const serverCalls = {
  /** Null is the folder that the server was started in. */
  listFolder: returning<FolderListing>()(z.object({ path: z.string().nullable() })),
  /** Keeps a copy of a dropped file, and returns its path. */
  storeUpload: returning<string>()(
    z.object({ name: z.string().min(1), bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array) }),
  ),
};
