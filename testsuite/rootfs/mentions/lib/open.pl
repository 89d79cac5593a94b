system("sed " . $script);
print 1; # like sed -z

=pod

sed -z 's/a/b/'

=cut
