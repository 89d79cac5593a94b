/* sed -z */
system(['sed', 'y/a/b/', path]);
