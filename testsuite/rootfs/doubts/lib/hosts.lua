os.execute("sed -i " .. script .. " /etc/hosts")
