create table product (
  sku varchar(20) primary key,
  name varchar(100) not null,
  price int not null,
  stock int not null
);

create table orders (
  id bigint generated always as identity primary key,
  reference varchar(40) not null,
  email varchar(200) not null,
  total bigint not null,
  paid boolean not null default false,
  constraint uk_order_reference unique (reference)
);
