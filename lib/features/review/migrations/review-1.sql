-- The ids and names through which one review item can depend on another. A name starts with "=".
create table review_keys (
  item_id uuid not null references review_items,
  -- It would create the thing, or would change a run or container that later work builds on.
  relation text not null check (relation in ('makes', 'changes', 'uses')),
  key text not null,
  primary key (item_id, relation, key)
);

create index review_keys_key on review_keys (key, relation);

-- The items that each item waited for when it was last tried. They never form a loop.
create table review_waits (
  item_id uuid not null references review_items,
  needed_id uuid not null references review_items,
  primary key (item_id, needed_id)
);

create index review_waits_needed on review_waits (needed_id);

-- Each item's latest try.
create table review_tries (
  item_id uuid primary key references review_items,
  -- The last command that had begun by then.
  tried_seq bigint not null,
  -- The command that got there first.
  competing_seq bigint
);

create index review_items_resolved on review_items (resolved_at, id) where resolved_at is not null;
create index review_items_discarded on review_items (position) where state = 'discarded';
