packages:
  - git: "{{ env_var('INDEXHOUSE_GIT_URL') }}"
    revision: main
    warn-unpinned: false
