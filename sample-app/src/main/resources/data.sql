insert into product values ('TEA', 'Green tea', 450, 1000), ('POT', 'Teapot', 2900, 2);
