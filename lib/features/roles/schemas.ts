export interface Role {
  name: string;
  rights: string[];
  /** Null for a built-in role, which cannot be edited. */
  version: number | null;
}

export interface RoleGroup {
  name: string;
  roles: string[];
  members: string[];
  version: number;
}

export interface RoleCatalogue {
  /** Every right that a role can grant. */
  rights: string[];
  roles: Role[];
  groups: RoleGroup[];
}
