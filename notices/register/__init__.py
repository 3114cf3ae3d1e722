"""What the Bureau holds, worked out from the sent notices and their answers. Without Django."""
