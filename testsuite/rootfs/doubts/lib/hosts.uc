system(['sed', '-i', scripts[0], '/etc/hosts']);
