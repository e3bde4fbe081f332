from bowu.portal.cli import main

main()
