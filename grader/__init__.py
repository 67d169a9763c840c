"""Reading typed answers, marking them and summing up a class. Nothing here touches a file."""
