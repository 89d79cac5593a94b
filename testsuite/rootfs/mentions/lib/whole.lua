-- sed -z, in a comment
os.execute("sed -i \"/ssid/d\" /etc/hosts") -- and sed -z
