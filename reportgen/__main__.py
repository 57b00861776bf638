from reportgen.cli import main

# Worker processes import this module again on Windows.
if __name__ == "__main__":
    main()
