openapi: 3.0.3
info:
  description: 'Border patrol schedules that are hard to predict. A POST that starts work answers 202 with a job:
    poll it until it ends, then get its `result_url`. An absent value is left out, never null. Errors are RFC 9457
    problems with a stable `code`.'
  title: Ronda
  version: 1.0.0
tags:
- name: games
  description: Border games and their optimal strategies.
- name: jobs
  description: Work that was accepted, and how far it has come.
- name: schedules
  description: Patrols drawn from a game's strategy, and their exports.
- name: access
  description: What a key allows, and what keys have done with schedules.
- name: contacts
  description: Who is told that orders have changed, a report is due, or a draft waits.
- name: drafts
  description: Changes to a sector's orders. Nothing is in force until it is published.
- name: estimates
  description: Games whose payoffs come from arrests.
- name: evaluations
  description: What a plan is worth against several kinds of attacker.
- name: incident-sets
  description: Arrest files, of which only place, date and crime are kept.
- name: layers
  description: Files of posts, precincts, territories, roads or origins.
- name: notes
  description: Planners' notes on games, schedules and estimates.
- name: order_exports
  description: A sector's orders as files. Each has an ETag.
- name: oversight
  description: Who has seen the orders, and how each sector stands.
- name: patrol-logs
  description: Past watches, of which only post, date, hours and counts are kept.
- name: people
  description: Who has access. An admin invites and removes them.
- name: regions
  description: Borders whose payoffs are to be estimated from arrests.
- name: reports
  description: What became of each shift, and what its patrol saw.
- name: reviews
  description: What became of a sector's orders, and what its patrols saw.
- name: sectors
  description: 'Stretches of border, each with its orders: the shifts that are in force.'
- name: sensitivities
  description: How much a plan depends on the parameters of its estimate.
- name: setups
  description: All that a sector's next plan is made from, and the one job that makes it.
- name: what-ifs
  description: What each further pair of precincts buys.
- name: health
  description: For load balancers and monitoring.
paths:
  /v1/access:
    get:
      operationId: getAccess
      summary: Get what this key allows
      tags:
      - access
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Access'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/access/sign-in:
    delete:
      operationId: endSignIn
      summary: Sign out
      description: It ends a sign-in through the unit's provider. Any other key stays as it is.
      tags:
      - access
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/audit:
    get:
      operationId: listAuditEntries
      summary: List the audit log
      description: Which key made, re-sampled, read, exported or deleted which schedule. An entry outlives its schedule.
      tags:
      - access
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditEntryPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/contacts:
    get:
      operationId: listContacts
      summary: List a sector's contacts, with what became of the last notice to each
      tags:
      - contacts
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contacts'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    post:
      operationId: createContact
      summary: Add a contact
      description: It is sent a first notice at once. Adding it again sends another.
      tags:
      - contacts
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ContactRequest'
            example:
              address: planning@example.org
              language: es
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Contacts'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/contacts/{contact_id}:
    delete:
      operationId: deleteContact
      summary: Remove a contact
      tags:
      - contacts
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    - in: path
      name: contact_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/drafts:
    post:
      operationId: createDraft
      summary: Draft new orders, or an amendment
      description: Each draft draws its replacements anew.
      tags:
      - drafts
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DraftRequest'
            example:
              closures:
              - targets:
                - T1
                first_date: '2027-03-10'
                last_date: '2027-03-28'
              note: Snow on the pass
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listDrafts
      summary: List a sector's drafts
      tags:
      - drafts
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DraftPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/drafts/{draft_id}:
    get:
      operationId: getDraft
      summary: Get what a draft changes, and what that costs
      tags:
      - drafts
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Draft'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: draft_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteDraft
      summary: Delete a draft
      description: If it was published, its revision stays.
      tags:
      - drafts
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/publications:
    post:
      operationId: createPublication
      summary: Publish a draft
      description: 'The answer is 409 `stale_draft` if the orders have changed since the draft was made, with an
        entry of

        `errors` for each revision since, or if a shift that it changes has begun.'
      tags:
      - drafts
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Publication'
            example:
              draft_id: 9c1f0b6e5d7a4c32b8e4a1d0f3c57e96
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/OrdersNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/revisions:
    get:
      operationId: listRevisions
      summary: List who published each revision, when and why
      tags:
      - drafts
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      - in: query
        name: after
        description: Only the revisions after this one, such as a stale draft's `base_revision`.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RevisionPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/revisions/{revision}:
    get:
      operationId: getRevision
      summary: Get what a revision changed
      description: For the orders as they then stood, get the shifts with `revision`.
      tags:
      - drafts
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RevisionDetail'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    - in: path
      name: revision
      required: true
      schema:
        type: string
        minLength: 1
  /v1/estimates:
    post:
      operationId: createEstimate
      summary: Estimate a game from a region and its arrests
      description: 'The same request gives the same game, unless its sector has had new reports. It is a 409 if
        an incident

        set''s job has not succeeded.'
      tags:
      - estimates
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EstimateParameters'
            example:
              region_id: REGION
              incident_set_ids:
              - INCIDENT_SET
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    get:
      operationId: listEstimates
      summary: List estimates
      tags:
      - estimates
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EstimatePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/estimates/{estimate_id}:
    get:
      operationId: getEstimate
      summary: Get an estimated game, with the flows behind it
      tags:
      - estimates
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimate'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: estimate_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteEstimate
      summary: Delete an estimate
      description: Its sensitivities go with it. A game that was posted from it stays.
      tags:
      - estimates
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}/evaluations:
    post:
      operationId: createEvaluation
      summary: Score a solution, a coverage or a roster beside two baselines
      description: With an empty body, it scores the game's own solution.
      tags:
      - evaluations
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvaluationRequest'
            example:
              attacker_tolerance: 1.5
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listGameEvaluations
      summary: List a game's evaluations
      tags:
      - evaluations
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}/evaluations/roster:
    post:
      operationId: createRosterEvaluation
      summary: Score a roster from a file
      description: Any schedule's CSV, xlsx or JSON can be sent as it is.
      tags:
      - evaluations
      security:
      - key: []
      parameters:
      - in: query
        name: name
        description: What to call the evaluation.
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: attacker_tolerance
        description: 'Of every type, for `tolerant_value`. Default: the game''s, else a suggested one.'
        schema:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
        required: false
      - in: query
        name: rationality
        description: 'The logit attacker''s lambda, per unit of payoff. Default: 20 over each type''s payoff scale.'
        schema:
          type: number
          minimum: 0.0
          maximum: 1.0e+300
        required: false
      - in: query
        name: shift_spread
        description: That which the roster was drawn with.
        schema:
          type: integer
          minimum: 0
          maximum: 6
        required: false
      - in: query
        name: date_order
        description: Settles dates such as 03/04/2027.
        schema:
          type: string
          enum:
          - day_first
          - month_first
          - year_first
        required: false
      - in: query
        name: encoding
        description: Of a text file, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: The sheet of a workbook, where several hold a roster.
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        description: CSV, xlsx, xls or ods with a row for each shift, or a schedule's JSON. The bytes tell which,
          so its own type, such as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/evaluations:
    get:
      operationId: listEvaluations
      summary: List evaluations
      tags:
      - evaluations
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvaluationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/evaluations/{evaluation_id}:
    get:
      operationId: getEvaluation
      summary: Get a plan's values, the baselines' values, and what the plan breaks
      tags:
      - evaluations
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evaluation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: evaluation_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteEvaluation
      summary: Delete an evaluation
      tags:
      - evaluations
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games:
    post:
      operationId: createGame
      summary: Store a game and start its solve
      description: 'It keeps a copy of the region that it was made from: the one that `region_id` or `estimate_id`
        names, or

        that of a recent estimate whose payoffs it has unchanged.'
      tags:
      - games
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Game'
            example:
              name: Arica y Parinacota (datos sintéticos, synthetic data)
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
                fixed: true
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
                fixed: true
              - precincts:
                - chungara
                - guallatire
                shifts: 2
                fixed: true
              patrols: 3
              targets:
              - id: T1
                precinct: chacalluta
                name: Quebrada Escritos
                location:
                  lat: -18.33
                  lon: -70.322
              - id: T2
                precinct: chacalluta
                name: Pampa Gallinazos
                location:
                  lat: -18.335
                  lon: -70.17
              - id: T3
                precinct: poconchile
                name: Estación Central
                location:
                  lat: -18.295
                  lon: -70.01
              - id: T4
                precinct: alcerreca
                name: Río Azufre
                location:
                  lat: -17.985
                  lon: -69.74
              - id: T5
                precinct: alcerreca
                name: Paso Tacora
                location:
                  lat: -17.725
                  lon: -69.775
              - id: T6
                precinct: visviri
                name: Hito Tripartito
                location:
                  lat: -17.57
                  lon: -69.495
              - id: T7
                precinct: visviri
                name: Cosapilla
                location:
                  lat: -17.765
                  lon: -69.385
              - id: T8
                precinct: chungara
                name: Caquena
                location:
                  lat: -18.045
                  lon: -69.18
              - id: T9
                precinct: chungara
                name: Tambo Quemado
                location:
                  lat: -18.295
                  lon: -69.105
              - id: T10
                precinct: guallatire
                name: Salar de Surire
                location:
                  lat: -18.79
                  lon: -69.02
              days:
              - mon
              - tue
              - wed
              - thu
              - fri
              - sat
              - sun
              attackers:
              - id: drugs
                name: Tráfico de drogas
                probability: 0.24
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -130.783
                  attacker_covered: -87.1887
                  attacker_uncovered: 130.783
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -219.5947
                  attacker_covered: -146.3964
                  attacker_uncovered: 219.5947
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -115.1476
                  attacker_covered: -76.7651
                  attacker_uncovered: 115.1476
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -317.432
                  attacker_covered: -211.6213
                  attacker_uncovered: 317.432
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -309.2053
                  attacker_covered: -206.1369
                  attacker_uncovered: 309.2053
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -124.2055
                  attacker_covered: -82.8036
                  attacker_uncovered: 124.2055
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -180.9343
                  attacker_covered: -120.6229
                  attacker_uncovered: 180.9343
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -280.6072
                  attacker_covered: -187.0715
                  attacker_uncovered: 280.6072
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -348.6542
                  attacker_covered: -232.4361
                  attacker_uncovered: 348.6542
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -127.4363
                  attacker_covered: -84.9575
                  attacker_uncovered: 127.4363
              - id: contraband
                name: Contrabando
                probability: 0.3329
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -27.0021
                  attacker_covered: -13.5011
                  attacker_uncovered: 27.0021
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -44.3178
                  attacker_covered: -22.1589
                  attacker_uncovered: 44.3178
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -14.8948
                  attacker_covered: -7.4474
                  attacker_uncovered: 14.8948
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -8.9323
                  attacker_covered: -4.4661
                  attacker_uncovered: 8.9323
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -28.5501
                  attacker_covered: -14.2751
                  attacker_uncovered: 28.5501
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -185.3451
                  attacker_covered: -92.6726
                  attacker_uncovered: 185.3451
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -338.3137
                  attacker_covered: -169.1568
                  attacker_uncovered: 338.3137
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -306.6874
                  attacker_covered: -153.3437
                  attacker_uncovered: 306.6874
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -206.088
                  attacker_covered: -103.044
                  attacker_uncovered: 206.088
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -333.8686
                  attacker_covered: -166.9343
                  attacker_uncovered: 333.8686
              - id: illegal-entry
                name: Ingreso clandestino
                probability: 0.4271
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -141.4194
                  attacker_covered: -70.7097
                  attacker_uncovered: 141.4194
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -157.7177
                  attacker_covered: -78.8588
                  attacker_uncovered: 157.7177
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -75.6111
                  attacker_covered: -37.8056
                  attacker_uncovered: 75.6111
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -15.9136
                  attacker_covered: -7.9568
                  attacker_uncovered: 15.9136
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -88.9294
                  attacker_covered: -44.4647
                  attacker_uncovered: 88.9294
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -15.9525
                  attacker_covered: -7.9763
                  attacker_uncovered: 15.9525
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -19.5492
                  attacker_covered: -9.7746
                  attacker_uncovered: 19.5492
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -36.2385
                  attacker_covered: -18.1192
                  attacker_uncovered: 36.2385
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -77.7628
                  attacker_covered: -38.8814
                  attacker_uncovered: 77.7628
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -9.9058
                  attacker_covered: -4.9529
                  attacker_uncovered: 9.9058
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    get:
      operationId: listGames
      summary: List games
      tags:
      - games
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GamePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/validate:
    post:
      operationId: validateGame
      summary: Check a game without storing or solving it
      description: Whether its rules can all hold is found only by solving it.
      tags:
      - games
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Game'
            example:
              name: Arica y Parinacota (datos sintéticos, synthetic data)
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
                fixed: true
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
                fixed: true
              - precincts:
                - chungara
                - guallatire
                shifts: 2
                fixed: true
              patrols: 3
              targets:
              - id: T1
                precinct: chacalluta
                name: Quebrada Escritos
                location:
                  lat: -18.33
                  lon: -70.322
              - id: T2
                precinct: chacalluta
                name: Pampa Gallinazos
                location:
                  lat: -18.335
                  lon: -70.17
              - id: T3
                precinct: poconchile
                name: Estación Central
                location:
                  lat: -18.295
                  lon: -70.01
              - id: T4
                precinct: alcerreca
                name: Río Azufre
                location:
                  lat: -17.985
                  lon: -69.74
              - id: T5
                precinct: alcerreca
                name: Paso Tacora
                location:
                  lat: -17.725
                  lon: -69.775
              - id: T6
                precinct: visviri
                name: Hito Tripartito
                location:
                  lat: -17.57
                  lon: -69.495
              - id: T7
                precinct: visviri
                name: Cosapilla
                location:
                  lat: -17.765
                  lon: -69.385
              - id: T8
                precinct: chungara
                name: Caquena
                location:
                  lat: -18.045
                  lon: -69.18
              - id: T9
                precinct: chungara
                name: Tambo Quemado
                location:
                  lat: -18.295
                  lon: -69.105
              - id: T10
                precinct: guallatire
                name: Salar de Surire
                location:
                  lat: -18.79
                  lon: -69.02
              days:
              - mon
              - tue
              - wed
              - thu
              - fri
              - sat
              - sun
              attackers:
              - id: drugs
                name: Tráfico de drogas
                probability: 0.24
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -130.783
                  attacker_covered: -87.1887
                  attacker_uncovered: 130.783
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -219.5947
                  attacker_covered: -146.3964
                  attacker_uncovered: 219.5947
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -115.1476
                  attacker_covered: -76.7651
                  attacker_uncovered: 115.1476
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -317.432
                  attacker_covered: -211.6213
                  attacker_uncovered: 317.432
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -309.2053
                  attacker_covered: -206.1369
                  attacker_uncovered: 309.2053
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -124.2055
                  attacker_covered: -82.8036
                  attacker_uncovered: 124.2055
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -180.9343
                  attacker_covered: -120.6229
                  attacker_uncovered: 180.9343
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -280.6072
                  attacker_covered: -187.0715
                  attacker_uncovered: 280.6072
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -348.6542
                  attacker_covered: -232.4361
                  attacker_uncovered: 348.6542
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -127.4363
                  attacker_covered: -84.9575
                  attacker_uncovered: 127.4363
              - id: contraband
                name: Contrabando
                probability: 0.3329
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -27.0021
                  attacker_covered: -13.5011
                  attacker_uncovered: 27.0021
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -44.3178
                  attacker_covered: -22.1589
                  attacker_uncovered: 44.3178
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -14.8948
                  attacker_covered: -7.4474
                  attacker_uncovered: 14.8948
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -8.9323
                  attacker_covered: -4.4661
                  attacker_uncovered: 8.9323
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -28.5501
                  attacker_covered: -14.2751
                  attacker_uncovered: 28.5501
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -185.3451
                  attacker_covered: -92.6726
                  attacker_uncovered: 185.3451
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -338.3137
                  attacker_covered: -169.1568
                  attacker_uncovered: 338.3137
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -306.6874
                  attacker_covered: -153.3437
                  attacker_uncovered: 306.6874
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -206.088
                  attacker_covered: -103.044
                  attacker_uncovered: 206.088
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -333.8686
                  attacker_covered: -166.9343
                  attacker_uncovered: 333.8686
              - id: illegal-entry
                name: Ingreso clandestino
                probability: 0.4271
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -141.4194
                  attacker_covered: -70.7097
                  attacker_uncovered: 141.4194
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -157.7177
                  attacker_covered: -78.8588
                  attacker_uncovered: 157.7177
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -75.6111
                  attacker_covered: -37.8056
                  attacker_uncovered: 75.6111
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -15.9136
                  attacker_covered: -7.9568
                  attacker_uncovered: 15.9136
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -88.9294
                  attacker_covered: -44.4647
                  attacker_uncovered: 88.9294
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -15.9525
                  attacker_covered: -7.9763
                  attacker_uncovered: 15.9525
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -19.5492
                  attacker_covered: -9.7746
                  attacker_uncovered: 19.5492
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -36.2385
                  attacker_covered: -18.1192
                  attacker_uncovered: 36.2385
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -77.7628
                  attacker_covered: -38.8814
                  attacker_uncovered: 77.7628
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -9.9058
                  attacker_covered: -4.9529
                  attacker_uncovered: 9.9058
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validity'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/tolerances:
    post:
      operationId: suggestTolerances
      summary: Suggest a `tolerance` for each attacker type, without storing or solving the game
      tags:
      - games
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Game'
            example:
              name: Arica y Parinacota (datos sintéticos, synthetic data)
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
                fixed: true
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
                fixed: true
              - precincts:
                - chungara
                - guallatire
                shifts: 2
                fixed: true
              patrols: 3
              targets:
              - id: T1
                precinct: chacalluta
                name: Quebrada Escritos
                location:
                  lat: -18.33
                  lon: -70.322
              - id: T2
                precinct: chacalluta
                name: Pampa Gallinazos
                location:
                  lat: -18.335
                  lon: -70.17
              - id: T3
                precinct: poconchile
                name: Estación Central
                location:
                  lat: -18.295
                  lon: -70.01
              - id: T4
                precinct: alcerreca
                name: Río Azufre
                location:
                  lat: -17.985
                  lon: -69.74
              - id: T5
                precinct: alcerreca
                name: Paso Tacora
                location:
                  lat: -17.725
                  lon: -69.775
              - id: T6
                precinct: visviri
                name: Hito Tripartito
                location:
                  lat: -17.57
                  lon: -69.495
              - id: T7
                precinct: visviri
                name: Cosapilla
                location:
                  lat: -17.765
                  lon: -69.385
              - id: T8
                precinct: chungara
                name: Caquena
                location:
                  lat: -18.045
                  lon: -69.18
              - id: T9
                precinct: chungara
                name: Tambo Quemado
                location:
                  lat: -18.295
                  lon: -69.105
              - id: T10
                precinct: guallatire
                name: Salar de Surire
                location:
                  lat: -18.79
                  lon: -69.02
              days:
              - mon
              - tue
              - wed
              - thu
              - fri
              - sat
              - sun
              attackers:
              - id: drugs
                name: Tráfico de drogas
                probability: 0.24
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -130.783
                  attacker_covered: -87.1887
                  attacker_uncovered: 130.783
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -219.5947
                  attacker_covered: -146.3964
                  attacker_uncovered: 219.5947
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -115.1476
                  attacker_covered: -76.7651
                  attacker_uncovered: 115.1476
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -317.432
                  attacker_covered: -211.6213
                  attacker_uncovered: 317.432
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -309.2053
                  attacker_covered: -206.1369
                  attacker_uncovered: 309.2053
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -124.2055
                  attacker_covered: -82.8036
                  attacker_uncovered: 124.2055
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -180.9343
                  attacker_covered: -120.6229
                  attacker_uncovered: 180.9343
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -280.6072
                  attacker_covered: -187.0715
                  attacker_uncovered: 280.6072
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -348.6542
                  attacker_covered: -232.4361
                  attacker_uncovered: 348.6542
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -127.4363
                  attacker_covered: -84.9575
                  attacker_uncovered: 127.4363
              - id: contraband
                name: Contrabando
                probability: 0.3329
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -27.0021
                  attacker_covered: -13.5011
                  attacker_uncovered: 27.0021
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -44.3178
                  attacker_covered: -22.1589
                  attacker_uncovered: 44.3178
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -14.8948
                  attacker_covered: -7.4474
                  attacker_uncovered: 14.8948
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -8.9323
                  attacker_covered: -4.4661
                  attacker_uncovered: 8.9323
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -28.5501
                  attacker_covered: -14.2751
                  attacker_uncovered: 28.5501
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -185.3451
                  attacker_covered: -92.6726
                  attacker_uncovered: 185.3451
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -338.3137
                  attacker_covered: -169.1568
                  attacker_uncovered: 338.3137
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -306.6874
                  attacker_covered: -153.3437
                  attacker_uncovered: 306.6874
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -206.088
                  attacker_covered: -103.044
                  attacker_uncovered: 206.088
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -333.8686
                  attacker_covered: -166.9343
                  attacker_uncovered: 333.8686
              - id: illegal-entry
                name: Ingreso clandestino
                probability: 0.4271
                payoffs:
                - target: T1
                  defender_covered: 0.0
                  defender_uncovered: -141.4194
                  attacker_covered: -70.7097
                  attacker_uncovered: 141.4194
                - target: T2
                  defender_covered: 0.0
                  defender_uncovered: -157.7177
                  attacker_covered: -78.8588
                  attacker_uncovered: 157.7177
                - target: T3
                  defender_covered: 0.0
                  defender_uncovered: -75.6111
                  attacker_covered: -37.8056
                  attacker_uncovered: 75.6111
                - target: T4
                  defender_covered: 0.0
                  defender_uncovered: -15.9136
                  attacker_covered: -7.9568
                  attacker_uncovered: 15.9136
                - target: T5
                  defender_covered: 0.0
                  defender_uncovered: -88.9294
                  attacker_covered: -44.4647
                  attacker_uncovered: 88.9294
                - target: T6
                  defender_covered: 0.0
                  defender_uncovered: -15.9525
                  attacker_covered: -7.9763
                  attacker_uncovered: 15.9525
                - target: T7
                  defender_covered: 0.0
                  defender_uncovered: -19.5492
                  attacker_covered: -9.7746
                  attacker_uncovered: 19.5492
                - target: T8
                  defender_covered: 0.0
                  defender_uncovered: -36.2385
                  attacker_covered: -18.1192
                  attacker_uncovered: 36.2385
                - target: T9
                  defender_covered: 0.0
                  defender_uncovered: -77.7628
                  attacker_covered: -38.8814
                  attacker_uncovered: 77.7628
                - target: T10
                  defender_covered: 0.0
                  defender_uncovered: -9.9058
                  attacker_covered: -4.9529
                  attacker_uncovered: 9.9058
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SuggestedTolerances'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/bounds:
    post:
      operationId: suggestBounds
      summary: Suggest a floor and a duty for a game, which is sent without its attackers
      description: They are those that a game's `suggest` fills in.
      tags:
      - games
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BoundsRequest'
            example:
              name: Arica y Parinacota (datos sintéticos, synthetic data)
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
                fixed: true
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
                fixed: true
              - precincts:
                - chungara
                - guallatire
                shifts: 2
                fixed: true
              patrols: 3
              targets:
              - id: T1
                precinct: chacalluta
                name: Quebrada Escritos
                location:
                  lat: -18.33
                  lon: -70.322
              - id: T2
                precinct: chacalluta
                name: Pampa Gallinazos
                location:
                  lat: -18.335
                  lon: -70.17
              - id: T3
                precinct: poconchile
                name: Estación Central
                location:
                  lat: -18.295
                  lon: -70.01
              - id: T4
                precinct: alcerreca
                name: Río Azufre
                location:
                  lat: -17.985
                  lon: -69.74
              - id: T5
                precinct: alcerreca
                name: Paso Tacora
                location:
                  lat: -17.725
                  lon: -69.775
              - id: T6
                precinct: visviri
                name: Hito Tripartito
                location:
                  lat: -17.57
                  lon: -69.495
              - id: T7
                precinct: visviri
                name: Cosapilla
                location:
                  lat: -17.765
                  lon: -69.385
              - id: T8
                precinct: chungara
                name: Caquena
                location:
                  lat: -18.045
                  lon: -69.18
              - id: T9
                precinct: chungara
                name: Tambo Quemado
                location:
                  lat: -18.295
                  lon: -69.105
              - id: T10
                precinct: guallatire
                name: Salar de Surire
                location:
                  lat: -18.79
                  lon: -69.02
              days:
              - mon
              - tue
              - wed
              - thu
              - fri
              - sat
              - sun
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SuggestedBounds'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}:
    get:
      operationId: getGame
      summary: Get a game
      description: Its defaults are filled in, and it can be posted again as it is.
      tags:
      - games
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Game'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteGame
      summary: Delete a game
      description: Its solution, schedules, evaluations and what-ifs go with it, and their jobs are cancelled.
      tags:
      - games
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}/region:
    get:
      operationId: getGameRegion
      summary: Get the region that a game was made from, whole
      description: 'It has the game''s own posts, precincts, pairings and rules, and can be posted to `/v1/regions`.
        It

        outlasts the stored region. A game that came from none gives a 404.'
      tags:
      - games
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Region'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/games/{game_id}/sources:
    get:
      operationId: getGameSources
      summary: Get what a game was made from, and how much of that is still stored
      tags:
      - games
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GameSources'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/games/{game_id}/solution:
    get:
      operationId: getSolution
      summary: Get a game's value, coverage and attacks
      tags:
      - games
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Solution'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/games/{game_id}/strategy:
    get:
      operationId: getStrategy
      summary: Get a mixed strategy that proves the coverage
      description: 'Do not draw patrols from it: they would follow a pattern. Post a schedule instead.'
      tags:
      - games
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Strategy'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /healthz:
    get:
      operationId: getHealth
      summary: Check that the API process answers
      tags:
      - health
      security: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '400':
          $ref: '#/components/responses/Problem400'
        '414':
          $ref: '#/components/responses/Problem414'
        '431':
          $ref: '#/components/responses/Problem431'
  /readyz:
    get:
      operationId: getReadiness
      summary: Check that a job would be run
      description: The store takes writes, and every queue has a worker that has warmed up.
      tags:
      - health
      security: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Health'
        '400':
          $ref: '#/components/responses/Problem400'
        '414':
          $ref: '#/components/responses/Problem414'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /metrics:
    get:
      operationId: getMetrics
      summary: Get metrics for Prometheus
      tags:
      - health
      security: []
      responses:
        '200':
          description: OK
          content:
            text/plain:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '414':
          $ref: '#/components/responses/Problem414'
        '431':
          $ref: '#/components/responses/Problem431'
  /v1/incident-sets:
    post:
      operationId: createIncidentSet
      summary: Upload an arrest file
      description: Every column but those of place, date and crime is dropped as the file is read.
      tags:
      - incident-sets
      security:
      - key: []
      parameters:
      - in: query
        name: lat_column
        description: 'The column of latitudes or northings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: lon_column
        description: 'The column of longitudes or eastings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: location_column
        description: 'The column that holds both coordinates: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crs
        description: 'For coordinates that are not WGS 84: `EPSG:32719` or `UTM 19S`. Default: the file''s own.'
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: encoding
        description: Of a text file or Shapefile, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: 'A workbook''s sheet, a layer, or a file in a zip. Default: the first that has the columns.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: name
        description: What to call the set.
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: date_column
        description: 'The column of dates, or 0 for none: its name in the header, or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crime_column
        description: 'The column of crime types: its name in the header, or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crime
        description: The type of every row; with `crime_column`, of the rows where that is blank.
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: false
      - in: query
        name: date_order
        description: Settles dates such as 03/04/2024 and 24-03-05.
        schema:
          type: string
          enum:
          - day_first
          - month_first
          - year_first
        required: false
      - in: query
        name: timezone
        description: The IANA zone in which times in UTC, or with an offset, are dated.
        schema:
          type: string
          example: America/Santiago
        required: false
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        description: CSV, xlsx, xls, ods, JSON, GeoJSON, GeoPackage, KML, KMZ or GPX, also zipped, or a zipped Shapefile.
          The bytes tell which, so its own type, such as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    get:
      operationId: listIncidentSets
      summary: List incident sets
      tags:
      - incident-sets
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IncidentSetPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/incident-sets/preview:
    post:
      operationId: previewIncidentSet
      summary: Find an arrest file's columns without storing anything
      description: It answers even if the coordinates are not found, so that a user can be asked to choose them.
      tags:
      - incident-sets
      security:
      - key: []
      parameters:
      - in: query
        name: lat_column
        description: 'The column of latitudes or northings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: lon_column
        description: 'The column of longitudes or eastings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: location_column
        description: 'The column that holds both coordinates: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crs
        description: 'For coordinates that are not WGS 84: `EPSG:32719` or `UTM 19S`. Default: the file''s own.'
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: encoding
        description: Of a text file or Shapefile, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: 'A workbook''s sheet, a layer, or a file in a zip. Default: the first that has the columns.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: name
        description: What to call the set.
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: date_column
        description: 'The column of dates, or 0 for none: its name in the header, or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crime_column
        description: 'The column of crime types: its name in the header, or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crime
        description: The type of every row; with `crime_column`, of the rows where that is blank.
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: false
      - in: query
        name: date_order
        description: Settles dates such as 03/04/2024 and 24-03-05.
        schema:
          type: string
          enum:
          - day_first
          - month_first
          - year_first
        required: false
      - in: query
        name: timezone
        description: The IANA zone in which times in UTC, or with an offset, are dated.
        schema:
          type: string
          example: America/Santiago
        required: false
      requestBody:
        description: CSV, xlsx, xls, ods, JSON, GeoJSON, GeoPackage, KML, KMZ or GPX, also zipped, or a zipped Shapefile.
          The bytes tell which, so its own type, such as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FilePreview'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/incident-sets/{incident_set_id}:
    get:
      operationId: getIncidentSet
      summary: Get how a file was read, and its counts
      tags:
      - incident-sets
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IncidentSet'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: incident_set_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteIncidentSet
      summary: Delete an incident set
      description: Its estimates stay, but no new sensitivity can be made of them.
      tags:
      - incident-sets
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/incident-sets/{incident_set_id}/points:
    get:
      operationId: getIncidentPoints
      summary: Get the incidents as points for a map
      tags:
      - incident-sets
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IncidentPoints'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: incident_set_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/incident-sets/{incident_set_id}/skipped:
    get:
      operationId: getSkippedRows
      summary: Get the number of every skipped row
      tags:
      - incident-sets
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SkippedRows'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: incident_set_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/jobs:
    get:
      operationId: listJobs
      summary: List jobs
      tags:
      - jobs
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      - in: query
        name: status
        schema:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        required: false
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - solve
          - schedule
          - incident_import
          - estimate
          - sensitivity
          - evaluation
          - what_if
          - draft
          - review
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{job_id}:
    get:
      operationId: getJob
      summary: Get a job
      description: The answer has `Retry-After` until the job ends.
      tags:
      - jobs
      security:
      - key: []
      responses:
        '200':
          description: OK
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteJob
      summary: Delete a job that has ended
      description: What it made stays.
      tags:
      - jobs
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/jobs/{job_id}/cancel:
    post:
      operationId: cancelJob
      summary: Cancel a job
      description: 'A solve keeps the best plan it had. The answer waits up to 2 s for the job to end.

        A job that has ended already is left as it is.'
      tags:
      - jobs
      security:
      - key: []
      responses:
        '200':
          description: OK
          headers:
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: job_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/layers:
    post:
      operationId: createLayer
      summary: Upload a file of posts, precincts, territories, roads or origins
      description: 'Only the places, and the columns that the answer names, are kept. `POST /v1/regions/proposals`
        makes a

        region of layers.'
      tags:
      - layers
      security:
      - key: []
      parameters:
      - in: query
        name: lat_column
        description: 'The column of latitudes or northings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: lon_column
        description: 'The column of longitudes or eastings: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: location_column
        description: 'The column that holds both coordinates: its name in the header, or its position counted from
          1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crs
        description: 'For coordinates that are not WGS 84: `EPSG:32719` or `UTM 19S`. Default: the file''s own.'
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: encoding
        description: Of a text file or Shapefile, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: 'A workbook''s sheet, a layer, or a file in a zip. Default: the first that has the columns.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: kind
        description: What the file holds.
        schema:
          type: string
          enum:
          - posts
          - stations
          - territories
          - roads
          - origins
        required: true
      - in: query
        name: name
        description: What to call the layer.
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: id_column
        description: 'The column of codes, or 0 to take ids from the names: its name in the header, or its position
          counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: name_column
        description: 'The column of names, or 0 for none: its name in the header, or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: precinct_column
        description: 'Of posts: the column that names each one''s precinct, or 0 for none: its name in the header,
          or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: visibility_column
        description: 'Of posts: the column of ranges of sight, or 0 for none: its name in the header, or its position
          counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - in: query
        name: crime_column
        description: 'Of origins: the column of the crimes that start at each, or 0 for all: its name in the header,
          or its position counted from 1.'
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        description: CSV, xlsx, xls, ods, JSON, GeoJSON, GeoPackage, KML, KMZ or GPX, also zipped, or a zipped Shapefile.
          The bytes tell which, so its own type, such as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Layer'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      operationId: listLayers
      summary: List layers
      tags:
      - layers
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LayerPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/layers/{layer_id}:
    get:
      operationId: getLayer
      summary: Get a layer's places, and how its file was read
      tags:
      - layers
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Layer'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: layer_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteLayer
      summary: Delete a layer
      description: Regions that were made from it stay whole.
      tags:
      - layers
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}/note:
    put:
      operationId: putGameNote
      summary: Put a note on a game
      tags:
      - notes
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Note'
            example:
              note: With one more pair
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/note:
    put:
      operationId: putScheduleNote
      summary: Put a note on a schedule
      tags:
      - notes
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Note'
            example:
              note: With one more pair
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/estimates/{estimate_id}/note:
    put:
      operationId: putEstimateNote
      summary: Put a note on an estimate
      tags:
      - notes
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Note'
            example:
              note: With one more pair
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: estimate_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/csv:
    get:
      operationId: getShiftsCsv
      summary: Export orders as CSV
      description: A row for each shift, with its id, written as a schedule's CSV is.
      tags:
      - order_exports
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      - in: query
        name: report_columns
        description: Adds empty columns, to fill in and send back as reports.
        schema:
          type: boolean
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/xlsx:
    get:
      operationId: getShiftsXlsx
      summary: Export orders as a workbook
      description: One sheet lists the shifts, with their ids. Another has pairs down and posts across.
      tags:
      - order_exports
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      - in: query
        name: report_columns
        description: Adds empty columns, to fill in and send back as reports.
        schema:
          type: boolean
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/ics:
    get:
      operationId: getShiftsIcs
      summary: Export orders as iCalendar
      description: Importing it again updates the events of shifts that were moved or cancelled.
      tags:
      - order_exports
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema:
                type: string
                format: binary
            text/calendar:
              schema:
                type: string
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/geojson:
    get:
      operationId: getShiftsGeojson
      summary: Export orders as GeoJSON
      description: A point for each shift.
      tags:
      - order_exports
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/geo+json:
              schema:
                $ref: '#/components/schemas/ShiftFeatureCollection'
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/pdf:
    get:
      operationId: getShiftsPdf
      summary: Export orders as PDF
      description: A sheet for each precinct, with the revision on every page.
      tags:
      - order_exports
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/receipt:
    put:
      operationId: putReceipt
      summary: Say that a revision has been seen
      description: It counts for the key's precincts, and so for none if the key has none.
      tags:
      - oversight
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Acknowledgement'
            example:
              revision: 1
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/unseen-changes:
    get:
      operationId: listUnseenChanges
      summary: List the precincts that have not seen a change to their shifts, the soonest shift first
      tags:
      - oversight
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnseenChangesPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/overview:
    get:
      operationId: getOverview
      summary: Get how each of the key's sectors stands
      tags:
      - oversight
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectorOverviewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/patrol-logs:
    post:
      operationId: createPatrolLog
      summary: Upload a log of past watches
      description: 'Every other column is dropped as the file is read. Name the log in the `patrol_log_ids` of an
        estimate,

        or of a setup''s `parameters`.'
      tags:
      - patrol-logs
      security:
      - key: []
      parameters:
      - in: query
        name: region_id
        description: Whose posts and crimes the log names.
        schema:
          type: string
          minLength: 1
          maxLength: 200
        required: true
      - in: query
        name: name
        description: What to call the log.
        schema:
          type: string
          minLength: 0
          maxLength: 1000
        required: false
      - in: query
        name: date_order
        description: Settles dates such as 03/04/2024.
        schema:
          type: string
          enum:
          - day_first
          - month_first
          - year_first
        required: false
      - in: query
        name: encoding
        description: Of a text file, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: The sheet of a workbook, where several hold a log.
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        description: CSV, xlsx, xls or ods with a row for each watch. The bytes tell which, so its own type, such
          as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PatrolLog'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      operationId: listPatrolLogs
      summary: List patrol logs
      tags:
      - patrol-logs
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PatrolLogPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/patrol-logs/{patrol_log_id}:
    get:
      operationId: getPatrolLog
      summary: Get how a log was read, and its counts
      tags:
      - patrol-logs
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PatrolLog'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: patrol_log_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deletePatrolLog
      summary: Delete a patrol log
      description: Estimates that learned from it stay whole.
      tags:
      - patrol-logs
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/invitations:
    post:
      operationId: createInvitation
      summary: Invite a person
      description: Whoever opens the `url` first gets the key, so hand it to that person alone.
      tags:
      - people
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvitationRequest'
            example:
              name: Cabo 1° de guardia
              role: reporter
              sector_id: north
              precincts:
              - visviri
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewInvitation'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      operationId: listInvitations
      summary: List the invitations that wait, without their codes
      tags:
      - people
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/invitations/{invitation_id}:
    delete:
      operationId: deleteInvitation
      summary: Withdraw an invitation
      tags:
      - people
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: invitation_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/invitation-form:
    get:
      operationId: getInvitationForm
      summary: Get the sectors and precincts that an invitation may name
      tags:
      - people
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InvitationForm'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/invitations/redemptions:
    post:
      operationId: redeemInvitation
      summary: Exchange an invitation's code for a key
      description: It needs no key, and works once.
      tags:
      - people
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Redemption'
            example:
              code: 'the part of the invitation''s url after #join/'
      responses:
        '201':
          description: Created
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewKey'
        '400':
          $ref: '#/components/responses/Problem400'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/people:
    get:
      operationId: listPeople
      summary: List who has access, and when each was last seen
      tags:
      - people
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/people/{person_id}:
    delete:
      operationId: deletePerson
      summary: Remove a person
      description: His next request is refused. Only the command line removes an admin.
      tags:
      - people
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: person_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/people/{person_id}/removal:
    delete:
      operationId: readmitPerson
      summary: Let a person who was removed sign in through the provider again
      description: Anybody else needs a new invitation.
      tags:
      - people
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: person_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/regions:
    post:
      operationId: createRegion
      summary: Store a region
      tags:
      - regions
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Region'
            example:
              name: Arica y Parinacota (datos sintéticos, synthetic data)
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
              - precincts:
                - chungara
                - guallatire
                shifts: 2
              - precincts:
                - poconchile
                - alcerreca
                shifts: 2
              - precincts:
                - poconchile
                - putre
                shifts: 2
              - precincts:
                - alcerreca
                - putre
                shifts: 2
              - precincts:
                - visviri
                - chungara
                shifts: 2
              - precincts:
                - putre
                - chungara
                shifts: 2
              - precincts:
                - putre
                - guallatire
                shifts: 2
              patrols: 3
              days:
              - mon
              - tue
              - wed
              - thu
              - fri
              - sat
              - sun
              targets:
              - id: T1
                name: Quebrada Escritos
                precinct: chacalluta
                location:
                  lat: -18.33
                  lon: -70.322
                visibility_km: 3.5
              - id: T2
                name: Pampa Gallinazos
                precinct: chacalluta
                location:
                  lat: -18.335
                  lon: -70.17
                visibility_km: 4
              - id: T3
                name: Estación Central
                precinct: poconchile
                location:
                  lat: -18.295
                  lon: -70.01
                visibility_km: 4.5
              - id: T4
                name: Río Azufre
                precinct: alcerreca
                location:
                  lat: -17.985
                  lon: -69.74
                visibility_km: 6
              - id: T5
                name: Paso Tacora
                precinct: alcerreca
                location:
                  lat: -17.725
                  lon: -69.775
                visibility_km: 7.5
              - id: T6
                name: Hito Tripartito
                precinct: visviri
                location:
                  lat: -17.57
                  lon: -69.495
                visibility_km: 5.5
              - id: T7
                name: Cosapilla
                precinct: visviri
                location:
                  lat: -17.765
                  lon: -69.385
                visibility_km: 6
              - id: T8
                name: Caquena
                precinct: chungara
                location:
                  lat: -18.045
                  lon: -69.18
                visibility_km: 7.5
              - id: T9
                name: Tambo Quemado
                precinct: chungara
                location:
                  lat: -18.295
                  lon: -69.105
                visibility_km: 7.5
              - id: T10
                name: Salar de Surire
                precinct: guallatire
                location:
                  lat: -18.79
                  lon: -69.02
                visibility_km: 7.5
              crimes:
              - id: drugs
                name: Tráfico de drogas
                labels:
                - Tráfico de drogas
                - Tráfico de estupefacientes
                gain: 6
                capture_cost: 4
                origins:
                - name: Tacna
                  location:
                    lat: -18.01
                    lon: -70.25
                - name: Desaguadero
                  location:
                    lat: -16.565
                    lon: -69.045
                - name: La Paz
                  location:
                    lat: -16.496
                    lon: -68.152
                - name: Oruro
                  location:
                    lat: -17.98
                    lon: -67.13
              - id: contraband
                name: Contrabando
                labels:
                - Contrabando
                gain: 3
                capture_cost: 1.5
                origins:
                - name: Tacna
                  location:
                    lat: -18.01
                    lon: -70.25
                - name: Charaña
                  location:
                    lat: -17.594
                    lon: -69.446
                - name: Oruro
                  location:
                    lat: -17.98
                    lon: -67.13
                - name: Sabaya
                  location:
                    lat: -19.016
                    lon: -68.383
              - id: illegal-entry
                name: Ingreso clandestino
                labels:
                - Ingreso clandestino
                - Ingreso por paso no habilitado
                gain: 1
                capture_cost: 0.5
                origins:
                - name: Tacna
                  location:
                    lat: -18.01
                    lon: -70.25
                - name: Desaguadero
                  location:
                    lat: -16.565
                    lon: -69.045
                - name: La Paz
                  location:
                    lat: -16.496
                    lon: -68.152
              roads:
                type: FeatureCollection
                features:
                - type: Feature
                  properties:
                    name: Panamericana
                  geometry:
                    type: LineString
                    coordinates:
                    - - -70.25
                      - -18.01
                    - - -70.2567
                      - -18.0261
                    - - -70.2633
                      - -18.0422
                    - - -70.2698
                      - -18.0584
                    - - -70.2759
                      - -18.0747
                    - - -70.2818
                      - -18.0912
                    - - -70.2872
                      - -18.1079
                    - - -70.2921
                      - -18.125
                    - - -70.2964
                      - -18.1423
                    - - -70.3
                      - -18.16
                    - - -70.3027
                      - -18.177
                    - - -70.3049
                      - -18.1942
                    - - -70.3066
                      - -18.2113
                    - - -70.3081
                      - -18.2281
                    - - -70.3093
                      - -18.2444
                    - - -70.3105
                      - -18.26
                    - - -70.3117
                      - -18.2746
                    - - -70.3132
                      - -18.288
                    - - -70.315
                      - -18.3
                    - - -70.3177
                      - -18.3131
                    - - -70.3199
                      - -18.3244
                    - - -70.3204
                      - -18.3348
                    - - -70.318
                      - -18.345
                    - - -70.3122
                      - -18.3554
                    - - -70.3042
                      - -18.3663
                    - - -70.2959
                      - -18.3778
                    - - -70.2889
                      - -18.3897
                    - - -70.285
                      - -18.402
                    - - -70.2857
                      - -18.4159
                    - - -70.29
                      - -18.4302
                    - - -70.2961
                      - -18.4453
                    - - -70.3018
                      - -18.4612
                    - - -70.305
                      - -18.478
                    - - -70.3047
                      - -18.4917
                    - - -70.3021
                      - -18.5061
                    - - -70.2976
                      - -18.521
                    - - -70.2914
                      - -18.5364
                    - - -70.2841
                      - -18.5524
                    - - -70.2759
                      - -18.5687
                    - - -70.2672
                      - -18.5855
                    - - -70.2585
                      - -18.6026
                    - - -70.25
                      - -18.62
                    - - -70.243
                      - -18.6356
                    - - -70.2364
                      - -18.6513
                    - - -70.23
                      - -18.6672
                    - - -70.2237
                      - -18.6831
                    - - -70.2173
                      - -18.6992
                    - - -70.2108
                      - -18.7152
                    - - -70.2039
                      - -18.7313
                    - - -70.1966
                      - -18.7473
                    - - -70.1887
                      - -18.7632
                    - - -70.18
                      - -18.7789
                    - - -70.1705
                      - -18.7946
                    - - -70.16
                      - -18.81
                    - - -70.1483
                      - -18.8253
                    - - -70.1357
                      - -18.8405
                    - - -70.1226
                      - -18.8553
                    - - -70.1093
                      - -18.87
                    - - -70.0959
                      - -18.8845
                    - - -70.083
                      - -18.8987
                    - - -70.0707
                      - -18.9127
                    - - -70.0594
                      - -18.9266
                    - - -70.0494
                      - -18.9402
                    - - -70.0409
                      - -18.9537
                    - - -70.0344
                      - -18.9669
                    - - -70.03
                      - -18.98
                    - - -70.0279
                      - -18.9957
                    - - -70.0292
                      - -19.011
                    - - -70.0332
                      - -19.0259
                    - - -70.0398
                      - -19.0403
                    - - -70.0484
                      - -19.0542
                    - - -70.0586
                      - -19.0674
                    - - -70.07
                      - -19.08
                    - - -70.0821
                      - -19.0916
                    - - -70.0948
                      - -19.1026
                    - - -70.1081
                      - -19.113
                    - - -70.1219
                      - -19.123
                    - - -70.1361
                      - -19.1326
                    - - -70.1506
                      - -19.1419
                    - - -70.1652
                      - -19.151
                    - - -70.18
                      - -19.16
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRegion'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    get:
      operationId: listRegions
      summary: List regions
      tags:
      - regions
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegionPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/regions/proposals:
    post:
      operationId: proposeRegion
      summary: Propose a region from layers and arrest files, without storing it
      description: 'Strike out pairings or change what else you wish, and post its `region` to `/v1/regions`. It
        is a 409 if

        an incident set''s job has not succeeded.'
      tags:
      - regions
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProposalRequest'
            example:
              layer_ids:
              - LAYER
              incident_set_ids:
              - INCIDENT_SET
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Proposal'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/regions/updates:
    post:
      operationId: updateRegion
      summary: Take new files into a region, or retire posts, without storing it
      description: 'Places keep their ids, and all else stays as far as it can. Look at the doubtful `matches`,
        and put the

        `region` in a sector''s setup.'
      tags:
      - regions
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpdateRequest'
            example:
              region:
                name: Arica y Parinacota (datos sintéticos, synthetic data)
                precincts:
                - id: chacalluta
                  name: Chacalluta
                  location:
                    lat: -18.345
                    lon: -70.318
                - id: poconchile
                  name: Poconchile
                  location:
                    lat: -18.452
                    lon: -70.066
                - id: alcerreca
                  name: Alcérreca
                  location:
                    lat: -17.99
                    lon: -69.66
                - id: visviri
                  name: Visviri
                  location:
                    lat: -17.595
                    lon: -69.485
                - id: putre
                  name: Putre
                  location:
                    lat: -18.196
                    lon: -69.559
                - id: chungara
                  name: Chungará
                  location:
                    lat: -18.272
                    lon: -69.15
                - id: guallatire
                  name: Guallatire
                  location:
                    lat: -18.499
                    lon: -69.155
                pairings:
                - precincts:
                  - chacalluta
                  - poconchile
                  shifts: 2
                - precincts:
                  - alcerreca
                  - visviri
                  shifts: 2
                - precincts:
                  - chungara
                  - guallatire
                  shifts: 2
                - precincts:
                  - poconchile
                  - alcerreca
                  shifts: 2
                - precincts:
                  - poconchile
                  - putre
                  shifts: 2
                - precincts:
                  - alcerreca
                  - putre
                  shifts: 2
                - precincts:
                  - visviri
                  - chungara
                  shifts: 2
                - precincts:
                  - putre
                  - chungara
                  shifts: 2
                - precincts:
                  - putre
                  - guallatire
                  shifts: 2
                patrols: 3
                days:
                - mon
                - tue
                - wed
                - thu
                - fri
                - sat
                - sun
                targets:
                - id: T1
                  name: Quebrada Escritos
                  precinct: chacalluta
                  location:
                    lat: -18.33
                    lon: -70.322
                  visibility_km: 3.5
                - id: T2
                  name: Pampa Gallinazos
                  precinct: chacalluta
                  location:
                    lat: -18.335
                    lon: -70.17
                  visibility_km: 4
                - id: T3
                  name: Estación Central
                  precinct: poconchile
                  location:
                    lat: -18.295
                    lon: -70.01
                  visibility_km: 4.5
                - id: T4
                  name: Río Azufre
                  precinct: alcerreca
                  location:
                    lat: -17.985
                    lon: -69.74
                  visibility_km: 6
                - id: T5
                  name: Paso Tacora
                  precinct: alcerreca
                  location:
                    lat: -17.725
                    lon: -69.775
                  visibility_km: 7.5
                - id: T6
                  name: Hito Tripartito
                  precinct: visviri
                  location:
                    lat: -17.57
                    lon: -69.495
                  visibility_km: 5.5
                - id: T7
                  name: Cosapilla
                  precinct: visviri
                  location:
                    lat: -17.765
                    lon: -69.385
                  visibility_km: 6
                - id: T8
                  name: Caquena
                  precinct: chungara
                  location:
                    lat: -18.045
                    lon: -69.18
                  visibility_km: 7.5
                - id: T9
                  name: Tambo Quemado
                  precinct: chungara
                  location:
                    lat: -18.295
                    lon: -69.105
                  visibility_km: 7.5
                - id: T10
                  name: Salar de Surire
                  precinct: guallatire
                  location:
                    lat: -18.79
                    lon: -69.02
                  visibility_km: 7.5
                crimes:
                - id: drugs
                  name: Tráfico de drogas
                  labels:
                  - Tráfico de drogas
                  - Tráfico de estupefacientes
                  gain: 6
                  capture_cost: 4
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Desaguadero
                    location:
                      lat: -16.565
                      lon: -69.045
                  - name: La Paz
                    location:
                      lat: -16.496
                      lon: -68.152
                  - name: Oruro
                    location:
                      lat: -17.98
                      lon: -67.13
                - id: contraband
                  name: Contrabando
                  labels:
                  - Contrabando
                  gain: 3
                  capture_cost: 1.5
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Charaña
                    location:
                      lat: -17.594
                      lon: -69.446
                  - name: Oruro
                    location:
                      lat: -17.98
                      lon: -67.13
                  - name: Sabaya
                    location:
                      lat: -19.016
                      lon: -68.383
                - id: illegal-entry
                  name: Ingreso clandestino
                  labels:
                  - Ingreso clandestino
                  - Ingreso por paso no habilitado
                  gain: 1
                  capture_cost: 0.5
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Desaguadero
                    location:
                      lat: -16.565
                      lon: -69.045
                  - name: La Paz
                    location:
                      lat: -16.496
                      lon: -68.152
                roads:
                  type: FeatureCollection
                  features:
                  - type: Feature
                    properties:
                      name: Panamericana
                    geometry:
                      type: LineString
                      coordinates:
                      - - -70.25
                        - -18.01
                      - - -70.2567
                        - -18.0261
                      - - -70.2633
                        - -18.0422
                      - - -70.2698
                        - -18.0584
                      - - -70.2759
                        - -18.0747
                      - - -70.2818
                        - -18.0912
                      - - -70.2872
                        - -18.1079
                      - - -70.2921
                        - -18.125
                      - - -70.2964
                        - -18.1423
                      - - -70.3
                        - -18.16
                      - - -70.3027
                        - -18.177
                      - - -70.3049
                        - -18.1942
                      - - -70.3066
                        - -18.2113
                      - - -70.3081
                        - -18.2281
                      - - -70.3093
                        - -18.2444
                      - - -70.3105
                        - -18.26
                      - - -70.3117
                        - -18.2746
                      - - -70.3132
                        - -18.288
                      - - -70.315
                        - -18.3
                      - - -70.3177
                        - -18.3131
                      - - -70.3199
                        - -18.3244
                      - - -70.3204
                        - -18.3348
                      - - -70.318
                        - -18.345
                      - - -70.3122
                        - -18.3554
                      - - -70.3042
                        - -18.3663
                      - - -70.2959
                        - -18.3778
                      - - -70.2889
                        - -18.3897
                      - - -70.285
                        - -18.402
                      - - -70.2857
                        - -18.4159
                      - - -70.29
                        - -18.4302
                      - - -70.2961
                        - -18.4453
                      - - -70.3018
                        - -18.4612
                      - - -70.305
                        - -18.478
                      - - -70.3047
                        - -18.4917
                      - - -70.3021
                        - -18.5061
                      - - -70.2976
                        - -18.521
                      - - -70.2914
                        - -18.5364
                      - - -70.2841
                        - -18.5524
                      - - -70.2759
                        - -18.5687
                      - - -70.2672
                        - -18.5855
                      - - -70.2585
                        - -18.6026
                      - - -70.25
                        - -18.62
                      - - -70.243
                        - -18.6356
                      - - -70.2364
                        - -18.6513
                      - - -70.23
                        - -18.6672
                      - - -70.2237
                        - -18.6831
                      - - -70.2173
                        - -18.6992
                      - - -70.2108
                        - -18.7152
                      - - -70.2039
                        - -18.7313
                      - - -70.1966
                        - -18.7473
                      - - -70.1887
                        - -18.7632
                      - - -70.18
                        - -18.7789
                      - - -70.1705
                        - -18.7946
                      - - -70.16
                        - -18.81
                      - - -70.1483
                        - -18.8253
                      - - -70.1357
                        - -18.8405
                      - - -70.1226
                        - -18.8553
                      - - -70.1093
                        - -18.87
                      - - -70.0959
                        - -18.8845
                      - - -70.083
                        - -18.8987
                      - - -70.0707
                        - -18.9127
                      - - -70.0594
                        - -18.9266
                      - - -70.0494
                        - -18.9402
                      - - -70.0409
                        - -18.9537
                      - - -70.0344
                        - -18.9669
                      - - -70.03
                        - -18.98
                      - - -70.0279
                        - -18.9957
                      - - -70.0292
                        - -19.011
                      - - -70.0332
                        - -19.0259
                      - - -70.0398
                        - -19.0403
                      - - -70.0484
                        - -19.0542
                      - - -70.0586
                        - -19.0674
                      - - -70.07
                        - -19.08
                      - - -70.0821
                        - -19.0916
                      - - -70.0948
                        - -19.1026
                      - - -70.1081
                        - -19.113
                      - - -70.1219
                        - -19.123
                      - - -70.1361
                        - -19.1326
                      - - -70.1506
                        - -19.1419
                      - - -70.1652
                        - -19.151
                      - - -70.18
                        - -19.16
              retire:
              - T1
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Update'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/regions/travel:
    post:
      operationId: measureTravel
      summary: Tell how far a region's pairs and their posts are
      description: 'Distances are by road where `roads` join the two places. With `max_travel_km`, leave out the
        pairings that

        are `too_far`, and give the region the answer''s `rules` and `patrols`.'
      tags:
      - regions
      security:
      - key: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TravelRequest'
            example:
              precincts:
              - id: chacalluta
                name: Chacalluta
                location:
                  lat: -18.345
                  lon: -70.318
              - id: poconchile
                name: Poconchile
                location:
                  lat: -18.452
                  lon: -70.066
              - id: alcerreca
                name: Alcérreca
                location:
                  lat: -17.99
                  lon: -69.66
              - id: visviri
                name: Visviri
                location:
                  lat: -17.595
                  lon: -69.485
              - id: putre
                name: Putre
                location:
                  lat: -18.196
                  lon: -69.559
              - id: chungara
                name: Chungará
                location:
                  lat: -18.272
                  lon: -69.15
              - id: guallatire
                name: Guallatire
                location:
                  lat: -18.499
                  lon: -69.155
              pairings:
              - precincts:
                - chacalluta
                - poconchile
                shifts: 2
              - precincts:
                - alcerreca
                - visviri
                shifts: 2
              - precincts:
                - chungara
                - guallatire
                shifts: 2
              - precincts:
                - poconchile
                - alcerreca
                shifts: 2
              - precincts:
                - poconchile
                - putre
                shifts: 2
              - precincts:
                - alcerreca
                - putre
                shifts: 2
              - precincts:
                - visviri
                - chungara
                shifts: 2
              - precincts:
                - putre
                - chungara
                shifts: 2
              - precincts:
                - putre
                - guallatire
                shifts: 2
              targets:
              - id: T1
                name: Quebrada Escritos
                precinct: chacalluta
                location:
                  lat: -18.33
                  lon: -70.322
                visibility_km: 3.5
              - id: T2
                name: Pampa Gallinazos
                precinct: chacalluta
                location:
                  lat: -18.335
                  lon: -70.17
                visibility_km: 4
              - id: T3
                name: Estación Central
                precinct: poconchile
                location:
                  lat: -18.295
                  lon: -70.01
                visibility_km: 4.5
              - id: T4
                name: Río Azufre
                precinct: alcerreca
                location:
                  lat: -17.985
                  lon: -69.74
                visibility_km: 6
              - id: T5
                name: Paso Tacora
                precinct: alcerreca
                location:
                  lat: -17.725
                  lon: -69.775
                visibility_km: 7.5
              - id: T6
                name: Hito Tripartito
                precinct: visviri
                location:
                  lat: -17.57
                  lon: -69.495
                visibility_km: 5.5
              - id: T7
                name: Cosapilla
                precinct: visviri
                location:
                  lat: -17.765
                  lon: -69.385
                visibility_km: 6
              - id: T8
                name: Caquena
                precinct: chungara
                location:
                  lat: -18.045
                  lon: -69.18
                visibility_km: 7.5
              - id: T9
                name: Tambo Quemado
                precinct: chungara
                location:
                  lat: -18.295
                  lon: -69.105
                visibility_km: 7.5
              - id: T10
                name: Salar de Surire
                precinct: guallatire
                location:
                  lat: -18.79
                  lon: -69.02
                visibility_km: 7.5
              roads:
                type: FeatureCollection
                features:
                - type: Feature
                  properties:
                    name: Panamericana
                  geometry:
                    type: LineString
                    coordinates:
                    - - -70.25
                      - -18.01
                    - - -70.2567
                      - -18.0261
                    - - -70.2633
                      - -18.0422
                    - - -70.2698
                      - -18.0584
                    - - -70.2759
                      - -18.0747
                    - - -70.2818
                      - -18.0912
                    - - -70.2872
                      - -18.1079
                    - - -70.2921
                      - -18.125
                    - - -70.2964
                      - -18.1423
                    - - -70.3
                      - -18.16
                    - - -70.3027
                      - -18.177
                    - - -70.3049
                      - -18.1942
                    - - -70.3066
                      - -18.2113
                    - - -70.3081
                      - -18.2281
                    - - -70.3093
                      - -18.2444
                    - - -70.3105
                      - -18.26
                    - - -70.3117
                      - -18.2746
                    - - -70.3132
                      - -18.288
                    - - -70.315
                      - -18.3
                    - - -70.3177
                      - -18.3131
                    - - -70.3199
                      - -18.3244
                    - - -70.3204
                      - -18.3348
                    - - -70.318
                      - -18.345
                    - - -70.3122
                      - -18.3554
                    - - -70.3042
                      - -18.3663
                    - - -70.2959
                      - -18.3778
                    - - -70.2889
                      - -18.3897
                    - - -70.285
                      - -18.402
                    - - -70.2857
                      - -18.4159
                    - - -70.29
                      - -18.4302
                    - - -70.2961
                      - -18.4453
                    - - -70.3018
                      - -18.4612
                    - - -70.305
                      - -18.478
                    - - -70.3047
                      - -18.4917
                    - - -70.3021
                      - -18.5061
                    - - -70.2976
                      - -18.521
                    - - -70.2914
                      - -18.5364
                    - - -70.2841
                      - -18.5524
                    - - -70.2759
                      - -18.5687
                    - - -70.2672
                      - -18.5855
                    - - -70.2585
                      - -18.6026
                    - - -70.25
                      - -18.62
                    - - -70.243
                      - -18.6356
                    - - -70.2364
                      - -18.6513
                    - - -70.23
                      - -18.6672
                    - - -70.2237
                      - -18.6831
                    - - -70.2173
                      - -18.6992
                    - - -70.2108
                      - -18.7152
                    - - -70.2039
                      - -18.7313
                    - - -70.1966
                      - -18.7473
                    - - -70.1887
                      - -18.7632
                    - - -70.18
                      - -18.7789
                    - - -70.1705
                      - -18.7946
                    - - -70.16
                      - -18.81
                    - - -70.1483
                      - -18.8253
                    - - -70.1357
                      - -18.8405
                    - - -70.1226
                      - -18.8553
                    - - -70.1093
                      - -18.87
                    - - -70.0959
                      - -18.8845
                    - - -70.083
                      - -18.8987
                    - - -70.0707
                      - -18.9127
                    - - -70.0594
                      - -18.9266
                    - - -70.0494
                      - -18.9402
                    - - -70.0409
                      - -18.9537
                    - - -70.0344
                      - -18.9669
                    - - -70.03
                      - -18.98
                    - - -70.0279
                      - -18.9957
                    - - -70.0292
                      - -19.011
                    - - -70.0332
                      - -19.0259
                    - - -70.0398
                      - -19.0403
                    - - -70.0484
                      - -19.0542
                    - - -70.0586
                      - -19.0674
                    - - -70.07
                      - -19.08
                    - - -70.0821
                      - -19.0916
                    - - -70.0948
                      - -19.1026
                    - - -70.1081
                      - -19.113
                    - - -70.1219
                      - -19.123
                    - - -70.1361
                      - -19.1326
                    - - -70.1506
                      - -19.1419
                    - - -70.1652
                      - -19.151
                    - - -70.18
                      - -19.16
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Travel'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/regions/{region_id}:
    get:
      operationId: getRegion
      summary: Get a region
      description: Regions never change. To edit one, post it again.
      tags:
      - regions
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredRegion'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: region_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteRegion
      summary: Delete a region
      description: Its estimates stay, but no new sensitivity can be made of them. Games keep their own copies of
        it.
      tags:
      - regions
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/report-form:
    get:
      operationId: getReportForm
      summary: Get the crimes, posts and reasons that a report may name
      description: A key for some precincts gets the posts of those, and of the precincts that they may pair with.
      tags:
      - reports
      security:
      - key: []
      parameters:
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportForm'
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/{shift_id}/report:
    put:
      operationId: putReport
      summary: Report on a shift that has begun
      description: 'A different report corrects the last, and both are kept. The same one changes nothing. The answer
        is the

        report that stands, which with `seen_version` may be another''s.'
      tags:
      - reports
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: With it, a late retry does not undo a correction.
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportRequest'
            example:
              outcome: done
              findings:
              - crime: drugs
                count: 2
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    - in: path
      name: shift_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/{shift_id}/reports:
    get:
      operationId: listShiftReports
      summary: List every report that a shift has had
      tags:
      - reports
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportHistory'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    - in: path
      name: shift_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/reports:
    post:
      operationId: createReports
      summary: Report on many shifts
      description: All are stored, or none. A body that is not JSON is read as a file of reports.
      tags:
      - reports
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: With it, a late retry does not undo a correction.
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportBatch'
            example:
              reports:
              - shift_id: s20270301-9c1f0b6e5d7a
                outcome: done
                findings:
                - crime: drugs
                  count: 2
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/reports/file:
    post:
      operationId: uploadReports
      summary: Report on many shifts with a file
      description: 'Add `outcome`, and as needed `moved_to`, `reason`, `hours` and a column for each crime, in English
        or in

        Spanish. A row with no outcome is passed over. All are stored, or none.'
      tags:
      - reports
      security:
      - key: []
      parameters:
      - in: query
        name: encoding
        description: Of a text file, where the guess would be wrong.
        schema:
          type: string
          enum:
          - utf-8
          - utf-16
          - windows-1252
          - latin-1
          - cp850
          - mac-roman
          - windows-1250
          - windows-1251
          - windows-1253
          - windows-1254
          - windows-1255
          - windows-1256
          - gbk
          - big5
          - cp932
          - cp949
        required: false
      - in: query
        name: sheet
        description: The sheet of a workbook, where several hold reports.
        schema:
          type: string
          minLength: 1
          maxLength: 1000
        required: false
      - name: Idempotency-Key
        in: header
        description: With it, a late retry does not undo a correction.
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        description: CSV or xlsx of the orders, with columns added. The bytes tell which, so its own type, such
          as `text/csv`, does as well.
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/reviews:
    post:
      operationId: createReview
      summary: Review a sector between two dates
      description: It is a 409 if an incident set's job has not succeeded.
      tags:
      - reviews
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReviewRequest'
            example:
              first_date: '2027-03-01'
              last_date: '2027-03-28'
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listSectorReviews
      summary: List a sector's reviews
      tags:
      - reviews
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/reviews/{review_id}:
    get:
      operationId: getReview
      summary: Get a review
      tags:
      - reviews
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Review'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: review_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteReview
      summary: Delete a review
      tags:
      - reviews
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/games/{game_id}/schedules:
    post:
      operationId: createSchedule
      summary: Draw a schedule
      description: The game's solve must have ended. Posting again draws another.
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScheduleOptions'
            example:
              periods: 4
              pairing_periods: 4
              start_date: '2027-03-01'
              timezone: America/Santiago
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listGameSchedules
      summary: List a game's schedules
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchedulePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/schedules:
    get:
      operationId: listSchedules
      summary: List schedules
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SchedulePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/schedules/{schedule_id}:
    get:
      operationId: getSchedule
      summary: Get a schedule
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: Only shifts that start on or after this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Schedule'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteSchedule
      summary: Delete a schedule
      tags:
      - schedules
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/schedules/{schedule_id}/csv:
    get:
      operationId: getScheduleCsv
      summary: Export a schedule as CSV
      description: 'A row for each shift, in UTF-8 with a byte-order mark. Text that could run as a formula, or
        that starts

        with an apostrophe, has an apostrophe put in front.'
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: Only shifts that start on or after this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/xlsx:
    get:
      operationId: getScheduleXlsx
      summary: Export a schedule as a workbook
      description: One sheet has pairs down, posts across and days in the cells. Another lists the shifts.
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: Only shifts that start on or after this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      responses:
        '200':
          description: OK
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/octet-stream:
              schema:
                type: string
                format: binary
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/ics:
    get:
      operationId: getScheduleIcs
      summary: Export a schedule as iCalendar
      description: An event for each shift. The schedule needs a `start_date`.
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: Only shifts that start on or after this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      responses:
        '200':
          description: OK
          content:
            '*/*':
              schema:
                type: string
                format: binary
            text/calendar:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/schedules/{schedule_id}/geojson:
    get:
      operationId: getScheduleGeojson
      summary: Export a schedule as GeoJSON
      description: A point for each shift.
      tags:
      - schedules
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: Only shifts that start on or after this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: language
        description: 'Of headings and days: `en` (default) or `es`.'
        schema:
          type: string
          enum:
          - en
          - es
        required: false
      responses:
        '200':
          description: OK
          content:
            application/geo+json:
              schema:
                $ref: '#/components/schemas/ShiftFeatureCollection'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: schedule_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors:
    post:
      operationId: createSector
      summary: Create a sector
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectorRequest'
            example:
              id: north
              name: Arica y Parinacota
              timezone: America/Santiago
              notice_days: 7
      responses:
        '201':
          description: Created
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sector'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.body#/callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/OrdersNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    get:
      operationId: listSectors
      summary: List sectors
      description: A key that is held to some sectors gets those alone.
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectorPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}:
    get:
      operationId: getSector
      summary: Get a sector, with its closures
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sector'
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    put:
      operationId: putSector
      summary: Replace a sector's name, notice and callback
      description: Any of those three that is left out is removed. PATCH keeps it.
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - name: If-Match
        in: header
        description: An ETag of the sector. The answer is 412 if its settings have changed since.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectorSettings'
            example:
              name: Arica y Parinacota
              notice_days: 3
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sector'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    patch:
      operationId: patchSector
      summary: Change some of a sector's settings
      description: What is left out stays, unless `remove` names it.
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - name: If-Match
        in: header
        description: An ETag of the sector. The answer is 412 if its settings have changed since.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectorChange'
            example:
              notice_days: 3
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sector'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      operationId: deleteSector
      summary: Delete a sector
      description: Its orders, reports, drafts and reviews go with it, and its keys are revoked.
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - name: If-Match
        in: header
        description: An ETag of the sector. The answer is 412 if its settings have changed since.
        schema:
          type: string
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '412':
          $ref: '#/components/responses/Problem412'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/game:
    get:
      operationId: getSectorGame
      summary: Get the game of a sector's last date
      description: The sector keeps its own copy, to plan the next month from.
      tags:
      - sectors
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Game'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/places:
    get:
      operationId: getSectorPlaces
      summary: Get every precinct and post that a sector's orders have had
      tags:
      - sectors
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectorPlaces'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/estimate:
    get:
      operationId: getSectorEstimate
      summary: Get the estimate that a sector's game came from
      description: The sector has a copy if the game names an `estimate_id` that still existed when the draft was
        made.
      tags:
      - sectors
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimate'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts:
    get:
      operationId: getShifts
      summary: Get the orders
      description: The address to poll. Each shift that has been reported has its latest report.
      tags:
      - sectors
      security:
      - key: []
      parameters:
      - in: query
        name: precinct
        description: Only the shifts of pairs with one of these precincts.
        schema:
          type: array
          minItems: 1
          maxItems: 50000
          items:
            type: string
            minLength: 1
            maxLength: 200
        required: false
        explode: true
        style: form
      - in: query
        name: first_date
        description: The first local date. By default the night in progress.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: last_date
        description: Only shifts that start on or before this local date.
        schema:
          type: string
          format: date
        required: false
      - in: query
        name: revision
        description: The orders as they stood in this revision. By default the latest.
        schema:
          type: integer
          minimum: 0
          maximum: 2147483647
        required: false
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Orders'
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/shifts/{shift_id}/sketch:
    get:
      operationId: getShiftSketch
      summary: Get a small map of a shift's post
      description: It has the roads of the sector's setup. A post without a location gives a 404.
      tags:
      - sectors
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sketch'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    - in: path
      name: shift_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/estimates/{estimate_id}/sensitivities:
    post:
      operationId: createSensitivity
      summary: Solve an estimate again under other lambdas and clusters
      description: With an empty body, the grid is the paper's.
      tags:
      - sensitivities
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SensitivityParameters'
            example:
              cluster_range: 1
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: estimate_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listEstimateSensitivities
      summary: List an estimate's sensitivities
      tags:
      - sensitivities
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SensitivityPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sensitivities:
    get:
      operationId: listSensitivities
      summary: List sensitivities
      tags:
      - sensitivities
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SensitivityPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sensitivities/{sensitivity_id}:
    get:
      operationId: getSensitivity
      summary: Get each variant's distance from the base plan, and what that plan would lose
      tags:
      - sensitivities
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sensitivity'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sensitivity_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteSensitivity
      summary: Delete a sensitivity
      tags:
      - sensitivities
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/setup:
    get:
      operationId: getSetup
      summary: Get a sector's setup
      description: A sector that has not been given one takes it from its last published schedule.
      tags:
      - setups
      security:
      - key: []
      parameters:
      - name: If-None-Match
        in: header
        description: The ETag of the last answer.
        schema:
          type: string
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Setup'
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '304':
          description: Nothing has changed.
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
    put:
      operationId: putSetup
      summary: Replace a sector's setup
      description: 'The orders stay as they are, but posts'' directions reach the patrols at once. It is a 409 if
        an incident

        set''s job has not succeeded.'
      tags:
      - setups
      security:
      - key: []
      parameters:
      - name: If-Match
        in: header
        description: An ETag of the setup. The answer is 412 if it has changed since.
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Setup'
            example:
              region:
                name: Arica y Parinacota (datos sintéticos, synthetic data)
                precincts:
                - id: chacalluta
                  name: Chacalluta
                  location:
                    lat: -18.345
                    lon: -70.318
                - id: poconchile
                  name: Poconchile
                  location:
                    lat: -18.452
                    lon: -70.066
                - id: alcerreca
                  name: Alcérreca
                  location:
                    lat: -17.99
                    lon: -69.66
                - id: visviri
                  name: Visviri
                  location:
                    lat: -17.595
                    lon: -69.485
                - id: putre
                  name: Putre
                  location:
                    lat: -18.196
                    lon: -69.559
                - id: chungara
                  name: Chungará
                  location:
                    lat: -18.272
                    lon: -69.15
                - id: guallatire
                  name: Guallatire
                  location:
                    lat: -18.499
                    lon: -69.155
                pairings:
                - precincts:
                  - chacalluta
                  - poconchile
                  shifts: 2
                - precincts:
                  - alcerreca
                  - visviri
                  shifts: 2
                - precincts:
                  - chungara
                  - guallatire
                  shifts: 2
                - precincts:
                  - poconchile
                  - alcerreca
                  shifts: 2
                - precincts:
                  - poconchile
                  - putre
                  shifts: 2
                - precincts:
                  - alcerreca
                  - putre
                  shifts: 2
                - precincts:
                  - visviri
                  - chungara
                  shifts: 2
                - precincts:
                  - putre
                  - chungara
                  shifts: 2
                - precincts:
                  - putre
                  - guallatire
                  shifts: 2
                patrols: 3
                days:
                - mon
                - tue
                - wed
                - thu
                - fri
                - sat
                - sun
                targets:
                - id: T1
                  name: Quebrada Escritos
                  precinct: chacalluta
                  location:
                    lat: -18.33
                    lon: -70.322
                  visibility_km: 3.5
                - id: T2
                  name: Pampa Gallinazos
                  precinct: chacalluta
                  location:
                    lat: -18.335
                    lon: -70.17
                  visibility_km: 4
                - id: T3
                  name: Estación Central
                  precinct: poconchile
                  location:
                    lat: -18.295
                    lon: -70.01
                  visibility_km: 4.5
                - id: T4
                  name: Río Azufre
                  precinct: alcerreca
                  location:
                    lat: -17.985
                    lon: -69.74
                  visibility_km: 6
                - id: T5
                  name: Paso Tacora
                  precinct: alcerreca
                  location:
                    lat: -17.725
                    lon: -69.775
                  visibility_km: 7.5
                - id: T6
                  name: Hito Tripartito
                  precinct: visviri
                  location:
                    lat: -17.57
                    lon: -69.495
                  visibility_km: 5.5
                - id: T7
                  name: Cosapilla
                  precinct: visviri
                  location:
                    lat: -17.765
                    lon: -69.385
                  visibility_km: 6
                - id: T8
                  name: Caquena
                  precinct: chungara
                  location:
                    lat: -18.045
                    lon: -69.18
                  visibility_km: 7.5
                - id: T9
                  name: Tambo Quemado
                  precinct: chungara
                  location:
                    lat: -18.295
                    lon: -69.105
                  visibility_km: 7.5
                - id: T10
                  name: Salar de Surire
                  precinct: guallatire
                  location:
                    lat: -18.79
                    lon: -69.02
                  visibility_km: 7.5
                crimes:
                - id: drugs
                  name: Tráfico de drogas
                  labels:
                  - Tráfico de drogas
                  - Tráfico de estupefacientes
                  gain: 6
                  capture_cost: 4
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Desaguadero
                    location:
                      lat: -16.565
                      lon: -69.045
                  - name: La Paz
                    location:
                      lat: -16.496
                      lon: -68.152
                  - name: Oruro
                    location:
                      lat: -17.98
                      lon: -67.13
                - id: contraband
                  name: Contrabando
                  labels:
                  - Contrabando
                  gain: 3
                  capture_cost: 1.5
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Charaña
                    location:
                      lat: -17.594
                      lon: -69.446
                  - name: Oruro
                    location:
                      lat: -17.98
                      lon: -67.13
                  - name: Sabaya
                    location:
                      lat: -19.016
                      lon: -68.383
                - id: illegal-entry
                  name: Ingreso clandestino
                  labels:
                  - Ingreso clandestino
                  - Ingreso por paso no habilitado
                  gain: 1
                  capture_cost: 0.5
                  origins:
                  - name: Tacna
                    location:
                      lat: -18.01
                      lon: -70.25
                  - name: Desaguadero
                    location:
                      lat: -16.565
                      lon: -69.045
                  - name: La Paz
                    location:
                      lat: -16.496
                      lon: -68.152
                roads:
                  type: FeatureCollection
                  features:
                  - type: Feature
                    properties:
                      name: Panamericana
                    geometry:
                      type: LineString
                      coordinates:
                      - - -70.25
                        - -18.01
                      - - -70.2567
                        - -18.0261
                      - - -70.2633
                        - -18.0422
                      - - -70.2698
                        - -18.0584
                      - - -70.2759
                        - -18.0747
                      - - -70.2818
                        - -18.0912
                      - - -70.2872
                        - -18.1079
                      - - -70.2921
                        - -18.125
                      - - -70.2964
                        - -18.1423
                      - - -70.3
                        - -18.16
                      - - -70.3027
                        - -18.177
                      - - -70.3049
                        - -18.1942
                      - - -70.3066
                        - -18.2113
                      - - -70.3081
                        - -18.2281
                      - - -70.3093
                        - -18.2444
                      - - -70.3105
                        - -18.26
                      - - -70.3117
                        - -18.2746
                      - - -70.3132
                        - -18.288
                      - - -70.315
                        - -18.3
                      - - -70.3177
                        - -18.3131
                      - - -70.3199
                        - -18.3244
                      - - -70.3204
                        - -18.3348
                      - - -70.318
                        - -18.345
                      - - -70.3122
                        - -18.3554
                      - - -70.3042
                        - -18.3663
                      - - -70.2959
                        - -18.3778
                      - - -70.2889
                        - -18.3897
                      - - -70.285
                        - -18.402
                      - - -70.2857
                        - -18.4159
                      - - -70.29
                        - -18.4302
                      - - -70.2961
                        - -18.4453
                      - - -70.3018
                        - -18.4612
                      - - -70.305
                        - -18.478
                      - - -70.3047
                        - -18.4917
                      - - -70.3021
                        - -18.5061
                      - - -70.2976
                        - -18.521
                      - - -70.2914
                        - -18.5364
                      - - -70.2841
                        - -18.5524
                      - - -70.2759
                        - -18.5687
                      - - -70.2672
                        - -18.5855
                      - - -70.2585
                        - -18.6026
                      - - -70.25
                        - -18.62
                      - - -70.243
                        - -18.6356
                      - - -70.2364
                        - -18.6513
                      - - -70.23
                        - -18.6672
                      - - -70.2237
                        - -18.6831
                      - - -70.2173
                        - -18.6992
                      - - -70.2108
                        - -18.7152
                      - - -70.2039
                        - -18.7313
                      - - -70.1966
                        - -18.7473
                      - - -70.1887
                        - -18.7632
                      - - -70.18
                        - -18.7789
                      - - -70.1705
                        - -18.7946
                      - - -70.16
                        - -18.81
                      - - -70.1483
                        - -18.8253
                      - - -70.1357
                        - -18.8405
                      - - -70.1226
                        - -18.8553
                      - - -70.1093
                        - -18.87
                      - - -70.0959
                        - -18.8845
                      - - -70.083
                        - -18.8987
                      - - -70.0707
                        - -18.9127
                      - - -70.0594
                        - -18.9266
                      - - -70.0494
                        - -18.9402
                      - - -70.0409
                        - -18.9537
                      - - -70.0344
                        - -18.9669
                      - - -70.03
                        - -18.98
                      - - -70.0279
                        - -18.9957
                      - - -70.0292
                        - -19.011
                      - - -70.0332
                        - -19.0259
                      - - -70.0398
                        - -19.0403
                      - - -70.0484
                        - -19.0542
                      - - -70.0586
                        - -19.0674
                      - - -70.07
                        - -19.08
                      - - -70.0821
                        - -19.0916
                      - - -70.0948
                        - -19.1026
                      - - -70.1081
                        - -19.113
                      - - -70.1219
                        - -19.123
                      - - -70.1361
                        - -19.1326
                      - - -70.1506
                        - -19.1419
                      - - -70.1652
                        - -19.151
                      - - -70.18
                        - -19.16
              incident_set_ids:
              - INCIDENT_SET
      responses:
        '200':
          description: OK
          headers:
            ETag:
              description: Stands for what is shown.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Setup'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '412':
          $ref: '#/components/responses/Problem412'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    delete:
      operationId: deleteSetup
      summary: Have a sector take its setup from its last published schedule again
      tags:
      - setups
      security:
      - key: []
      parameters:
      - name: If-Match
        in: header
        description: An ETag of the setup. The answer is 412 if it has changed since.
        schema:
          type: string
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '412':
          $ref: '#/components/responses/Problem412'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/sectors/{sector_id}/setup/changes:
    get:
      operationId: listSetupChanges
      summary: List who changed what in a sector's setup
      tags:
      - setups
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SetupChangePage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/sectors/{sector_id}/plans:
    post:
      operationId: createPlan
      summary: Draft next month from a sector's setup
      description: 'One job learns from the arrests and reports, solves under the closures in force, draws and drafts.
        Its

        result is a draft. It is a 409 if the sector has no setup.'
      tags:
      - setups
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanRequest'
            example:
              note: April
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: sector_id
      required: true
      schema:
        type: string
        minLength: 1
  /v1/games/{game_id}/what-ifs:
    post:
      operationId: createWhatIf
      summary: Solve a game for each number of patrols in a range
      description: With an empty body, the range lies around the game's own number.
      tags:
      - what-ifs
      security:
      - key: []
      parameters:
      - name: Idempotency-Key
        in: header
        description: 'Makes a retry safe: the same key and request give the same job, or the same region.'
        schema:
          type: string
          minLength: 1
          maxLength: 255
      - name: callback_url
        in: query
        description: Gets a signed notice when the job ends. The operator must have listed its host.
        schema:
          type: string
          maxLength: 2000
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WhatIfRequest'
            example:
              min_patrols: 2
              max_patrols: 4
      responses:
        '202':
          description: The job is stored.
          headers:
            Location:
              description: Where to get it.
              schema:
                type: string
            Retry-After:
              description: Seconds to wait.
              schema:
                type: integer
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '413':
          $ref: '#/components/responses/Problem413'
        '414':
          $ref: '#/components/responses/Problem414'
        '415':
          $ref: '#/components/responses/Problem415'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
      callbacks:
        notice:
          '{$request.query.callback_url}':
            post:
              description: Signed as Standard Webhooks are, in `webhook-id`, `-timestamp` and `-signature`.
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      $ref: '#/components/schemas/JobNotice'
              responses:
                2XX:
                  description: Taken. After any other answer it is sent again.
    parameters:
    - in: path
      name: game_id
      required: true
      schema:
        type: string
        minLength: 1
    get:
      operationId: listGameWhatIfs
      summary: List a game's what-ifs
      tags:
      - what-ifs
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/what-ifs:
    get:
      operationId: listWhatIfs
      summary: List what-ifs
      tags:
      - what-ifs
      security:
      - key: []
      parameters:
      - in: query
        name: limit
        description: The most items on a page. Default 50.
        schema:
          type: integer
          minimum: 1
          maximum: 200
        required: false
      - in: query
        name: cursor
        description: The `next_cursor` of the page before.
        schema:
          type: string
          pattern: ^[0-9]{1,18}$
        required: false
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfPage'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '414':
          $ref: '#/components/responses/Problem414'
        '422':
          $ref: '#/components/responses/Problem422'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
  /v1/what-ifs/{what_if_id}:
    get:
      operationId: getWhatIf
      summary: Get the value for each number of patrols
      tags:
      - what-ifs
      security:
      - key: []
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIf'
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '409':
          $ref: '#/components/responses/Problem409'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
    parameters:
    - in: path
      name: what_if_id
      required: true
      schema:
        type: string
        minLength: 1
    delete:
      operationId: deleteWhatIf
      summary: Delete a what-if
      tags:
      - what-ifs
      security:
      - key: []
      responses:
        '204':
          description: No Content
        '400':
          $ref: '#/components/responses/Problem400'
        '401':
          $ref: '#/components/responses/Problem401'
        '403':
          $ref: '#/components/responses/Problem403'
        '404':
          $ref: '#/components/responses/Problem404'
        '414':
          $ref: '#/components/responses/Problem414'
        '429':
          $ref: '#/components/responses/Problem429'
        '431':
          $ref: '#/components/responses/Problem431'
        '503':
          $ref: '#/components/responses/Problem503'
components:
  schemas:
    Access:
      type: object
      properties:
        role:
          type: string
          enum:
          - planner
          - reader
          - reporter
          - commander
          - admin
          description: A reader can only read. A reporter can also report on the shifts that it sees. A commander
            reads and reviews. An admin invites and removes people.
        precincts:
          type: array
          description: The key sees only the shifts of pairs with one of these.
          items:
            type: string
        sector_id:
          type: string
          description: The key sees this sector's orders, and nothing else.
        sector_ids:
          type: array
          description: A planner, commander or admin is held to these.
          items:
            type: string
        key_required:
          type: boolean
          description: False while the service is used keyless.
        name:
          type: string
          description: The key's name.
          example: north-desk
        expires_at:
          type: string
          format: date-time
          description: When the key stops working.
          example: '2026-03-02T21:04:05.120Z'
        signs_in:
          type: boolean
          description: He came through the unit's sign-in provider.
      required:
      - key_required
      - role
    Accuracy:
      type: object
      properties:
        slots:
          $ref: '#/components/schemas/Distance'
        pairings:
          $ref: '#/components/schemas/Distance'
      required:
      - pairings
      - slots
    Acknowledgement:
      type: object
      properties:
        revision:
          type: integer
          minimum: 1
          maximum: 2147483647
        precincts:
          description: By default the key's. A planner names those he told.
          allOf:
          - $ref: '#/components/schemas/AcknowledgementPrecincts'
      required:
      - revision
      additionalProperties: false
    AcknowledgementPrecincts:
      type: array
      minItems: 0
      maxItems: 50000
      items:
        type: string
        minLength: 1
        maxLength: 200
    ActionArea:
      type: object
      properties:
        target:
          type: string
        road_km:
          type: number
        area:
          type: object
          description: A GeoJSON Polygon or MultiPolygon. Absent with `road_km` alone.
          additionalProperties: {}
      required:
      - road_km
      - target
    Addition:
      type: object
      properties:
        precincts:
          type: array
          minItems: 2
          maxItems: 2
          description: One of the pairings of that night's game, in either order.
          example:
          - P1
          - P2
          items:
            type: string
            minLength: 1
            maxLength: 200
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: A post in one of the pair's precincts.
        date:
          type: string
          format: date
          description: A date that has orders.
      required:
      - date
      - precincts
      - target
    Advantage:
      type: object
      properties:
        share:
          type: number
          description: The median. 0.1 is a tenth less.
        low:
          type: number
          description: The lower end of a 95% range.
        high:
          type: number
          description: Its upper end.
        assumes:
          type: array
          description: What it leaves out.
          items:
            type: string
            enum:
            - fair_arrests
            - fair_reports
            - steady_routes
            - informed_smugglers
            - edited_payoffs
      required:
      - assumes
      - high
      - low
      - share
    Answer:
      type: object
      properties:
        written:
          type: string
          minLength: 0
          maxLength: 1000
        station:
          type: string
          minLength: 1
          maxLength: 200
          description: The id of the one that is meant. Without it, it is one of its own.
      required:
      - written
      additionalProperties: false
    AssignedPosts:
      type: object
      properties:
        by:
          type: string
          enum:
          - column
          - territory
          - station
          - nearness
        count:
          type: integer
      required:
      - by
      - count
    Attack:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
        attacker:
          type: string
          example: drugs
        pairing:
          type: array
          description: Whose game this is, under scope `pairing`.
          items:
            type: string
        attacker_value:
          type: number
        defender_value:
          type: number
      required:
      - attacker
      - attacker_value
      - defender_value
      - target
    Attacker:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        probability:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of facing this type. They sum to 1, give or take rounding.
        tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Replaces `attacker_tolerance` for this type.
        payoffs:
          type: array
          minItems: 0
          maxItems: 600000
          description: An entry for every target.
          items:
            $ref: '#/components/schemas/Payoff'
      required:
      - id
      - payoffs
      - probability
    AttackerSetting:
      type: object
      properties:
        attacker:
          type: string
        tolerance:
          type: number
          description: Behind `tolerant_value`.
        rationality:
          type: number
          description: Behind `logit_value`.
      required:
      - attacker
      - rationality
      - tolerance
    AuditEntry:
      type: object
      properties:
        at:
          type: string
          format: date-time
          description: When it happened.
          example: '2026-03-02T21:04:05.120Z'
        action:
          type: string
          enum:
          - made
          - resampled
          - read
          - exported
          - deleted
          - expired
          - created
          - changed
          - drafted
          - published
          - reported
          - corrected
          description: '`resampled`: its game already had a schedule. `expired`: retention deleted it.'
        schedule_id:
          type: string
          description: Empty if it concerns no schedule.
        game_id:
          type: string
          description: Empty if it concerns a sector.
        sector_id:
          type: string
        revision:
          type: integer
          description: That was published, read or exported.
        setup_version:
          type: integer
          description: That a change of the sector's setup made.
        draft_id:
          type: string
        shift_id:
          type: string
          description: Of a single report.
        count:
          type: integer
          description: Of reports. Each shift's history names the same key and time.
        before:
          $ref: '#/components/schemas/AuditedSettings'
        after:
          $ref: '#/components/schemas/AuditedSettings'
        event:
          type: string
          description: 'Of people and contacts: invited, withdrawn, joined, signed_in, removed, readmitted, contact_added,
            contact_removed.'
        person:
          type: string
          description: Whom the `event` concerns.
        role:
          type: string
          description: That person's.
        key_name:
          type: string
          description: Absent for keyless use, and for `expired`.
        format:
          type: string
          description: Of an export.
          example: csv
        request_id:
          type: string
          description: The request's `X-Request-Id`, as in the log.
      required:
      - action
      - at
      - game_id
      - schedule_id
    AuditEntryPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/AuditEntry'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    AuditedSettings:
      type: object
      properties:
        name:
          type: string
        notice_days:
          type: integer
        callback_url:
          type: string
          description: Without its path and query, which may hold a token.
        auto_draft:
          type: boolean
    Backtest:
      type: object
      properties:
        crime:
          type: string
        verdict:
          type: string
          enum:
          - better_than_even
          - like_even
          - worse_than_even
          - untested
          description: On the estimate's own method.
        basis:
          type: string
          enum:
          - later_incidents
          - cross_validation
          - later_reports
          description: What was scored.
        split_date:
          type: string
          format: date
          description: Fitted on what came before it, and scored on the rest.
        scored:
          type: integer
          description: Incidents near posts, or findings.
        occasions:
          type: integer
          description: On which they were found. A group is one.
        at_few_places:
          type: boolean
          description: Untested, since groups cannot be told apart.
        top_posts:
          type: integer
          description: A quarter of the posts in the test.
        scores:
          type: array
          description: One for each forecast. Empty if nothing could be scored.
          items:
            $ref: '#/components/schemas/ForecastScore'
        posts:
          type: array
          description: Every post, or on reports those watched. Empty likewise.
          items:
            $ref: '#/components/schemas/PostOutcome'
      required:
      - basis
      - crime
      - posts
      - scored
      - scores
      - top_posts
      - verdict
    BasePlan:
      type: object
      properties:
        rationality:
          type: number
        crime_clusters:
          type: object
          additionalProperties:
            type: integer
        status:
          type: string
          enum:
          - optimal
          - feasible
          description: Of its solve.
        defender_value:
          type: number
          description: Of the best plan for these payoffs.
        coverage:
          type: array
          description: Every slot.
          items:
            $ref: '#/components/schemas/SlotCoverage'
      required:
      - coverage
      - crime_clusters
      - defender_value
      - rationality
      - status
    Bounds:
      type: object
      properties:
        south:
          type: number
        west:
          type: number
        north:
          type: number
        east:
          type: number
      required:
      - east
      - north
      - south
      - west
    BoundsRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
        precincts:
          type: array
          minItems: 2
          maxItems: 50000
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Pairing'
        patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: Exactly this many disjoint pairs go out.
        targets:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Target'
        days:
          type: array
          minItems: 1
          maxItems: 7
          description: Makes a period a week, and a slot a target on a day.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        scope:
          type: string
          enum:
          - border
          - pairing
          description: '`border` (default): each type picks one slot anywhere. `pairing`: every patrol is fixed,
            each pair is its own game, and the value is their sum.'
        rules:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/Rule'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Every slot is guarded at least this often, unless no legal plan reaches it. Default 0.
        attacker_tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Each type may take any slot that pays him less than this much below his best, and takes the
            worst of those for the police. Default 0, the strong Stackelberg equilibrium.
        solver:
          $ref: '#/components/schemas/SolverOptions'
      required:
      - pairings
      - patrols
      - precincts
      - targets
      additionalProperties: false
    Change:
      type: object
      properties:
        crime:
          type: string
          description: Absent where all crimes are taken together.
        before:
          $ref: '#/components/schemas/IncidentCount'
        after:
          $ref: '#/components/schemas/IncidentCount'
        ratio:
          type: number
          description: Incidents a day after, over those before. Absent with none before.
        low:
          type: number
          description: The lower end of the ratio's 95% interval.
        high:
          type: number
          description: The upper end. Absent with none before.
      required:
      - after
      - before
      - low
    Changes:
      type: object
      properties:
        added:
          type: array
          description: In order of time.
          items:
            $ref: '#/components/schemas/OrderedShift'
        removed:
          type: array
          description: In order of time.
          items:
            $ref: '#/components/schemas/OrderedShift'
        kept:
          type: integer
          description: Shifts that stay, on all dates that are to come or that it changes.
      required:
      - added
      - kept
      - removed
    Closure:
      type: object
      properties:
        targets:
          type: array
          minItems: 0
          maxItems: 200000
          description: Nobody is sent to these posts.
          items:
            type: string
            minLength: 1
            maxLength: 200
        precincts:
          type: array
          minItems: 0
          maxItems: 50000
          description: No pair with one of these goes out.
          items:
            type: string
            minLength: 1
            maxLength: 200
        whole_sector:
          type: boolean
          description: Nobody goes out at all.
        first_date:
          type: string
          format: date
          example: '2027-03-10'
        last_date:
          type: string
          format: date
          example: '2027-03-28'
        id:
          type: string
          description: Give it in `lift` to end the closure.
      required:
      - first_date
      - id
      - last_date
    ClosureRequest:
      type: object
      properties:
        targets:
          description: Nobody is sent to these posts.
          allOf:
          - $ref: '#/components/schemas/ClosureRequestTargets'
        precincts:
          description: No pair with one of these goes out.
          allOf:
          - $ref: '#/components/schemas/ClosureRequestPrecincts'
        whole_sector:
          type: boolean
          description: Nobody goes out at all.
        first_date:
          type: string
          format: date
          example: '2027-03-10'
        last_date:
          type: string
          format: date
          example: '2027-03-28'
      required:
      - first_date
      - last_date
    ClosureRequestPrecincts:
      type: array
      minItems: 0
      maxItems: 50000
      items:
        type: string
        minLength: 1
        maxLength: 200
    ClosureRequestTargets:
      type: array
      minItems: 0
      maxItems: 200000
      items:
        type: string
        minLength: 1
        maxLength: 200
    Columns:
      type: object
      properties:
        lat:
          type: string
          example: Latitud
        lon:
          type: string
          example: Longitud
        location:
          type: string
          description: Instead of `lat` and `lon`, when one column holds both.
        date:
          type: string
        crime:
          type: string
        joined:
          type: array
          description: 'Read with those: minutes, seconds, a hemisphere, a zone, a datum, a month, a day or a time.'
          items:
            type: string
    Comparison:
      type: object
      properties:
        before_first_date:
          type: string
          format: date
        before_last_date:
          type: string
          format: date
        crimes:
          type: array
          description: Each crime whose incident sets reach into both periods.
          items:
            $ref: '#/components/schemas/Change'
        all_crimes:
          $ref: '#/components/schemas/Change'
      required:
      - before_first_date
      - before_last_date
      - crimes
    Contact:
      type: object
      properties:
        id:
          type: string
        precinct:
          type: string
        channel:
          type: string
        address:
          type: string
        language:
          type: string
          enum:
          - en
          - es
        delivery:
          description: Of its last notice.
          allOf:
          - $ref: '#/components/schemas/Delivery'
      required:
      - address
      - channel
      - id
      - language
    ContactRequest:
      type: object
      properties:
        precinct:
          type: string
          minLength: 1
          maxLength: 200
          description: An id or a name. Without it, the contact is the planners'.
        channel:
          type: string
          minLength: 1
          maxLength: 200
          description: One of the operator's `channels`. Default `email`.
        address:
          type: string
          description: Or for another channel, a number or a name.
        language:
          type: string
          enum:
          - en
          - es
          description: Default `en`.
      required:
      - address
      additionalProperties: false
    Contacts:
      type: object
      properties:
        channels:
          type: array
          description: Those that the operator has set up.
          items:
            type: string
        items:
          type: array
          description: The sector's contacts.
          items:
            $ref: '#/components/schemas/Contact'
      required:
      - channels
      - items
    Cost:
      type: object
      properties:
        periods:
          type: integer
        before:
          type: number
        after:
          type: number
        best:
          type: number
          description: If those periods were drawn anew, whole, under the closures.
        month_periods:
          type: integer
          description: In four weeks, or in the change if that is longer.
        month_after:
          type: number
          description: The mean over those, if the others are worth `before`.
        month_best:
          type: number
          description: The same for `best`.
      required:
      - after
      - before
      - periods
    Crime:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
          example: drugs
        name:
          type: string
          minLength: 0
          maxLength: 1000
        labels:
          type: array
          minItems: 0
          maxItems: 5000
          description: Its spellings in the files, beside its `id`. Case, accents and spaces do not count.
          items:
            type: string
            minLength: 1
            maxLength: 1000
        gain:
          type: number
          minimum: 0.0
          maximum: 1.0e+50
          description: 'What one crossing earns him on average: the paper''s AG.'
          example: 40
        capture_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+50
          description: 'What being caught costs him: the paper''s OC.'
          example: 10
        probability:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Of facing this crime. Those without one share the rest by their incidents.
        tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Replaces `attacker_tolerance` for this crime.
        origins:
          type: array
          minItems: 1
          maxItems: 100
          description: Where it starts, across the border. An estimate by `learned` can do without.
          items:
            $ref: '#/components/schemas/Origin'
      required:
      - capture_cost
      - gain
      - id
    CrimeCount:
      type: object
      properties:
        crime:
          type: string
          description: The label's commonest spelling in the file.
        incidents:
          type: integer
      required:
      - crime
      - incidents
    CrimeOrigin:
      type: object
      properties:
        crime:
          type: string
        name:
          type: string
        location:
          $ref: '#/components/schemas/Location'
      required:
      - crime
      - location
    CrimePoints:
      type: object
      properties:
        crime:
          type: string
          description: As in the set's `counts`.
        lat:
          type: array
          items:
            type: number
        lon:
          type: array
          items:
            type: number
        incidents:
          type: array
          description: How many each point stands for.
          items:
            type: integer
      required:
      - crime
      - incidents
      - lat
      - lon
    CrimeReports:
      type: object
      properties:
        crime:
          type: string
        findings:
          type: integer
        share_moved:
          type: number
          description: The share of its flow that the reports moved to other posts.
        shyness:
          type: number
          description: From 0 to 8. At a coverage c, exp(-shyness * c) of a post's flow is left.
        least_shyness:
          type: number
          description: It is at least this, with a probability of 95%.
        half_life_days:
          type: number
          description: Given or chosen. Absent if old and new count alike.
      required:
      - crime
      - findings
      - share_moved
    Crossing:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
        attacker:
          type: string
          example: drugs
        pairing:
          type: array
          description: Whose game this is, under scope `pairing`.
          items:
            type: string
        attacker_value:
          type: number
        defender_value:
          type: number
        probability:
          type: number
          description: That a logit attacker of this type takes it.
        coverage:
          type: number
      required:
      - attacker
      - attacker_value
      - coverage
      - defender_value
      - probability
      - target
    Crossings:
      type: object
      properties:
        value:
          type: number
        low:
          type: number
          description: The lower end of the 95% interval.
        high:
          type: number
          description: The upper end.
        crime:
          type: string
          description: Absent where all crimes are taken together.
        met:
          type: integer
          description: Found by patrols, in the slots that the estimate covers.
        share_met:
          description: Absent if none was met.
          allOf:
          - $ref: '#/components/schemas/Interval'
      required:
      - high
      - low
      - met
      - value
    DayWeight:
      type: object
      properties:
        crime:
          type: string
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
        weight:
          type: number
          description: Multiplies the payoffs; 1 is an average day.
      required:
      - crime
      - day
      - weight
    Delivery:
      type: object
      properties:
        topic:
          type: string
          enum:
          - welcome
          - orders_changed
          - report_due
          - draft_waits
        status:
          type: string
          enum:
          - delivered
          - retrying
          - failed
          description: '`delivered`: the server took it.'
        tries:
          type: integer
        at:
          type: string
          format: date-time
          description: The last try.
          example: '2026-03-02T21:04:05.120Z'
      required:
      - at
      - status
      - topic
      - tries
    Destination:
      type: object
      properties:
        crime:
          type: string
        location:
          $ref: '#/components/schemas/Location'
        incidents:
          type: integer
        weight:
          type: number
          description: 'The paper''s b(f): `incidents`, less any ageing.'
      required:
      - crime
      - incidents
      - location
      - weight
    DestinationFlow:
      type: object
      properties:
        crime:
          type: string
          example: drugs
        target:
          type: string
          example: T1
        flow:
          type: number
          description: In arrests.
        destination:
          type: integer
          description: An index into `destinations`.
      required:
      - crime
      - destination
      - flow
      - target
    Difference:
      type: object
      properties:
        path:
          type: array
          description: Fields, and in a list the item's name.
          example:
          - region
          - patrols
          items:
            type: string
        before:
          type: string
          description: Absent if it was added. Empty if it is too large to show.
        after:
          type: string
          description: Absent if it was removed. Empty likewise.
      required:
      - path
    Distance:
      type: object
      properties:
        largest_error:
          type: number
          description: The largest gap between a frequency and its probability.
        kl_distance:
          type: number
          description: Kullback-Leibler, of the frequencies from the probabilities, in nats.
      required:
      - kl_distance
      - largest_error
    Draft:
      type: object
      properties:
        id:
          type: string
        sector_id:
          type: string
        base_revision:
          type: integer
          description: The revision that it changes.
        created_at:
          type: string
          format: date-time
          description: When it was asked for.
          example: '2026-03-02T21:04:05.120Z'
        author:
          type: string
          description: The key's name.
        note:
          type: string
        schedule_id:
          type: string
        request:
          $ref: '#/components/schemas/DraftRequest'
        plan:
          description: If it was made from the sector's setup.
          allOf:
          - $ref: '#/components/schemas/Planned'
        redraw:
          description: Weeks that are worth planning again, once this is published. None begins within 24 hours.
          allOf:
          - $ref: '#/components/schemas/PlanRequest'
        shift_spread:
          type: integer
          description: That of its schedule, if it has one.
        publish_by:
          type: string
          format: date-time
          description: It goes stale then, when the first shift that it changes begins.
          example: '2026-03-02T21:04:05.120Z'
        closures:
          type: array
          description: Those that it adds.
          items:
            $ref: '#/components/schemas/Closure'
        lifted:
          type: array
          description: Those that it ends.
          items:
            $ref: '#/components/schemas/Closure'
        changes:
          $ref: '#/components/schemas/Changes'
        precincts:
          type: array
          description: Those that it names.
          items:
            $ref: '#/components/schemas/SchedulePrecinct'
        targets:
          type: array
          description: Those that it names.
          items:
            $ref: '#/components/schemas/ScheduleTarget'
        cost:
          $ref: '#/components/schemas/Cost'
        warnings:
          type: array
          description: 'What is lost, and what to check before publishing:


            - `shift_lost`: a closed shift has no legal replacement.

            - `rule_lost`: a period no longer keeps one of the game''s rules.

            - `pair_replaced`: an idle pair goes out in place of one that cannot.

            - `placed_by_hand`: a shift is not random.

            - `hand_shift_withdrawn`: the schedule replaces a shift that was placed by hand.

            - `shift_under_way`: a closure covers a shift in progress, which stays.

            - `short_notice`: a new shift begins within 24 hours, on a night that already had orders.

            - `overlapping_shifts`, `booked_elsewhere`: a precinct has two shifts at once, in this sector or in
            two.

            - `begun_nights_kept`, `split_week`: some nights keep the old orders, so that week may break the rules.

            - `lifted_not_redrawn`: the orders still avoid a place whose closure is lifted.

            - `other_timezone`: the schedule was drawn in a zone whose clocks differ from the sector''s.

            - `seeded_schedule`, `patterned_draw`: the schedule can be guessed, or follows a pattern.

            - `bound_eased`, `bounds_dropped`: a minimum cover or a duty cannot be met, so the nearest one is used.

            - `not_optimal`, `not_solved_again`: a solve ran out of time.

            - `approximate_odds`: the shifts'' chances were estimated from a sample.

            - `arrests_gone`: one of the setup''s arrest files was deleted.

            - `not_learned`: the setup has no region or no arrests, so the last payoffs are used.

            - `key_precinct_gone`: one of the sector''s keys is for a precinct that the schedule lacks.

            - `reported_post_gone`: the schedule lacks a post that has reports.

            - `setup_kept`: later months will follow the setup, not this schedule.

            - `no_change`: publishing would change nothing.


            A monthly plan''s draft can also carry its estimate''s warnings. `booked_elsewhere` recognises a precinct
            by

            its id or name, within about 2 km.'
          items:
            $ref: '#/components/schemas/DraftNotice'
      required:
      - base_revision
      - changes
      - closures
      - created_at
      - id
      - lifted
      - precincts
      - sector_id
      - targets
      - warnings
    DraftNotice:
      type: object
      properties:
        code:
          type: string
          description: A stable name to branch on.
        detail:
          type: string
        pointer:
          type: string
          description: The part of the request that it concerns.
        pairing:
          type: array
          items:
            type: string
        target:
          type: string
        day:
          type: string
        crime:
          type: string
        column:
          type: string
          description: The column of a file that was read; several are joined by ` + `.
        rivals:
          type: array
          description: The columns or sheets that were not.
          items:
            type: string
        names:
          type: array
          description: The first few of the things that it concerns.
          items:
            type: string
        count:
          type: integer
          description: How many things it concerns.
        date:
          type: string
          format: date
        shift_id:
          type: string
        rule:
          type: string
          description: The rule's name, or its number from 1.
        sector_id:
          type: string
          description: The other sector, in `booked_elsewhere`.
        starts_at:
          type: string
          format: date-time
          description: In the sector's time.
      required:
      - code
      - detail
    DraftPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/DraftSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    DraftRequest:
      type: object
      properties:
        schedule_id:
          type: string
          minLength: 1
          maxLength: 200
          description: A dated schedule, which replaces the orders on its dates.
        closures:
          type: array
          minItems: 0
          maxItems: 2000
          description: The shifts that they hit are replaced at random. They bind later drafts too.
          items:
            $ref: '#/components/schemas/ClosureRequest'
        lift:
          type: array
          minItems: 0
          maxItems: 2000
          description: Ids of closures to end.
          items:
            type: string
            minLength: 1
            maxLength: 200
        cancel:
          type: array
          minItems: 0
          maxItems: 10000
          description: Ids of shifts to drop with no replacement.
          items:
            type: string
            minLength: 1
            maxLength: 200
        moves:
          type: array
          minItems: 0
          maxItems: 10000
          description: Shifts placed by hand.
          items:
            $ref: '#/components/schemas/Move'
        additions:
          type: array
          minItems: 0
          maxItems: 10000
          description: Extra shifts, placed by hand.
          items:
            $ref: '#/components/schemas/Addition'
        note:
          type: string
          minLength: 0
          maxLength: 1000
          description: Why. Only planners see it.
          example: Snow on the pass
    DraftSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
        note:
          type: string
        sector_id:
          type: string
        schedule_id:
          type: string
        planned:
          type: boolean
          description: True if it is made from the sector's setup.
        setup_version:
          type: integer
          description: The one that it was planned from.
        automatic:
          type: boolean
          description: True if `auto_draft` asked for it.
        base_revision:
          type: integer
        added:
          type: integer
        removed:
          type: integer
        published_as:
          type: integer
          description: The revision that it became.
      required:
      - created_at
      - id
      - job_id
      - job_status
      - sector_id
    Drawing:
      type: object
      properties:
        periods:
          type: integer
          minimum: 1
          maximum: 366
          description: Weeks, or without `days` nights. Default 28 nights.
        pairing_periods:
          type: integer
          minimum: 1
          maximum: 10000
          description: Periods for which the drawn pairs are kept. Default 1.
        shift_spread:
          type: integer
          minimum: 0
          maximum: 6
          description: A pair's shifts in one week may differ from its `shifts` by up to this many. Default 0.
        timezone:
          type: string
          description: 'Of the hours. Default: the sector''s.'
        shift_start:
          type: string
          maxLength: 5
          pattern: ^([01][0-9]|2[0-3]):[0-5][0-9]$
          description: Default 22:00.
          example: '22:00'
        shift_end:
          type: string
          maxLength: 5
          pattern: ^([01][0-9]|2[0-3]):[0-5][0-9]$
          description: On the next date unless after the start. Default 04:00.
          example: 04:00
    Estimate:
      type: object
      properties:
        id:
          type: string
        parameters:
          $ref: '#/components/schemas/EstimateParameters'
        game:
          description: To post to `/v1/games` as it is.
          allOf:
          - $ref: '#/components/schemas/Game'
        flows:
          type: array
          description: The paper's x(j, k), or what was learned, for every crime and target.
          items:
            $ref: '#/components/schemas/Flow'
        origins:
          type: array
          description: Each crime's origins, as in the region.
          items:
            $ref: '#/components/schemas/CrimeOrigin'
        destinations:
          type: array
          description: Each crime's clusters of arrests, heaviest first.
          items:
            $ref: '#/components/schemas/Destination'
        origin_flows:
          type: array
          description: From origins to targets. For each crime, the 5,000 heaviest that carry any flow.
          items:
            $ref: '#/components/schemas/OriginFlow'
        destination_flows:
          type: array
          description: From targets to destinations. For each crime, the 5,000 heaviest that carry any flow.
          items:
            $ref: '#/components/schemas/DestinationFlow'
        areas:
          type: array
          description: Every target's watched area.
          items:
            $ref: '#/components/schemas/ActionArea'
        day_weights:
          type: array
          description: Of the crimes whose days are weighed.
          items:
            $ref: '#/components/schemas/DayWeight'
        incidents_used:
          type: integer
        unmatched_labels:
          type: array
          description: Labels that match no crime, commonest first.
          items:
            $ref: '#/components/schemas/LabelCount'
        warnings:
          type: array
          description: 'Codes: `unmatched_labels`, `far_incidents`, `swapped_coordinates`, `wrong_sign_coordinates`,
            `repeated_incidents`, `undated_incidents`, `short_half_life`, `no_incidents`, `few_points`, `no_road`,
            `worse_than_even`, `untested`, `distant_incidents`, `undated_left_out`, `no_reports`, `unmatched_reports`,
            `maybe_reported`.'
          items:
            $ref: '#/components/schemas/Notice'
        nearness:
          description: Absent from estimates made by version 0.1.
          allOf:
          - $ref: '#/components/schemas/Nearness'
        backtest:
          type: array
          description: For each crime. Absent from those too.
          items:
            $ref: '#/components/schemas/Backtest'
        overall_test:
          $ref: '#/components/schemas/OverallTest'
        learning:
          type: array
          description: 'With `learned`: what each crime''s flows are made of.'
          items:
            $ref: '#/components/schemas/Learning'
        reports:
          description: What reports and logs held, and changed.
          allOf:
          - $ref: '#/components/schemas/ReportsUsed'
      required:
      - areas
      - destination_flows
      - destinations
      - flows
      - game
      - id
      - incidents_used
      - origin_flows
      - origins
      - parameters
      - unmatched_labels
      - warnings
    EstimatePage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/EstimateSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    EstimateParameters:
      type: object
      properties:
        first_date:
          type: string
          format: date
          description: Only the incidents and reports of this date or later.
        last_date:
          type: string
          format: date
          description: Only the incidents and reports of this date or earlier.
        rationality:
          type: number
          minimum: 0.0
          maximum: 1.0e+300
          description: 'The paper''s lambda: 0 spreads the flow evenly. Default 50.'
          example: 50.0
        clusters:
          type: integer
          minimum: 1
          maximum: 100
          description: 'The paper''s h: destinations for each crime. Default 6.'
          example: 6
        crime_clusters:
          type: object
          description: Replaces `clusters` for a crime.
          additionalProperties:
            type: integer
            minimum: 1
            maximum: 100
        half_life_days:
          type: number
          minimum: 0.01
          maximum: 1000000000.0
          description: 'An arrest this much older than the latest counts half. Default: with `flow` all count alike,
            and `learned` chooses.'
        weekday_weights:
          type: boolean
          description: Learn payoffs by day from the dates. The region needs `days`. Default false.
        weekdays_by_evidence:
          type: boolean
          description: Weigh the days only as far as the dates show more than chance. `weekday_weights` comes first.
            Default false, but true in a setup.
        weekday_smoothing:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Arrests added to every weekday before they are compared. Default 10.
        max_distance_km:
          type: number
          minimum: 0.0
          maximum: 25000.0
          description: 'Arrests farther than this from every post are left out. Default: from the data.'
        seed:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: For k-means and cross-validation. Default 0.
        patrol_log_ids:
          description: 'With `learned`: also learn from these logs.'
          allOf:
          - $ref: '#/components/schemas/EstimateParametersPatrolLogIds'
        name:
          type: string
          minLength: 0
          maxLength: 1000
        region_id:
          type: string
          minLength: 1
          maxLength: 200
        incident_set_ids:
          type: array
          minItems: 1
          maxItems: 1000
          description: They are added up.
          items:
            type: string
            minLength: 1
            maxLength: 200
        method:
          type: string
          enum:
          - flow
          - learned
          description: '`flow` (default) is the paper''s. `learned` weighs that against the incidents near each
            post, and needs no roads or origins.'
        sector_id:
          type: string
          minLength: 1
          maxLength: 200
          description: 'With `learned`: also learn from this sector''s reports.'
      required:
      - incident_set_ids
      - region_id
    EstimateParametersPatrolLogIds:
      type: array
      minItems: 0
      maxItems: 20
      items:
        type: string
        minLength: 1
        maxLength: 200
    EstimateSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        name:
          type: string
        region_id:
          type: string
        incident_set_ids:
          type: array
          items:
            type: string
        method:
          type: string
          enum:
          - flow
          - learned
          description: Absent means `flow`.
        sector_id:
          type: string
        rationality:
          type: number
        clusters:
          type: integer
        incidents_used:
          type: integer
      required:
      - clusters
      - created_at
      - id
      - incident_set_ids
      - job_id
      - job_status
      - rationality
      - region_id
    Evaluation:
      type: object
      properties:
        id:
          type: string
        game_id:
          type: string
        name:
          type: string
        subject:
          type: string
          enum:
          - solution
          - coverage
          - roster
          description: What was scored.
        solution_game_id:
          type: string
          description: The game whose solution was scored.
        legal:
          type: boolean
          description: Legal plans can yield the coverage; of a roster, every period is legal.
        distance_to_legal:
          type: number
          description: The least total change of probabilities that makes it legal. Absent for a roster.
        roster:
          $ref: '#/components/schemas/RosterReview'
        shortfalls:
          type: array
          description: The first 1,000 floors and duties that it misses, if the game has any.
          items:
            $ref: '#/components/schemas/Shortfall'
        shortfall_count:
          type: integer
          description: All of them, listed or not.
        tolerance_source:
          type: string
          enum:
          - request
          - game
          - suggested
        attackers:
          type: array
          description: The settings used for each type.
          items:
            $ref: '#/components/schemas/AttackerSetting'
        plan:
          $ref: '#/components/schemas/Score'
        lookout:
          $ref: '#/components/schemas/Lookout'
        random_baseline:
          $ref: '#/components/schemas/Score'
        random_baseline_exact:
          type: boolean
          description: False if the matchings were too tangled to count, and were estimated.
        risk_baseline:
          $ref: '#/components/schemas/Score'
        unguarded_value:
          type: number
          description: 'With no patrols: the measure of the other values.'
        advantage:
          $ref: '#/components/schemas/Advantage'
        reasons:
          type: array
          description: 'For the game''s own solution: every post.'
          items:
            $ref: '#/components/schemas/PostReason'
        limiting_targets:
          type: array
          description: 'Likewise: where smugglers still do best. The 20 riskiest.'
          items:
            type: string
        limiting_days:
          type: array
          description: The nights on which they do, unless all.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
      required:
      - attackers
      - game_id
      - id
      - legal
      - plan
      - random_baseline
      - random_baseline_exact
      - risk_baseline
      - subject
      - tolerance_source
    EvaluationPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/EvaluationSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    EvaluationRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          description: What to call the evaluation.
        solution_game_id:
          type: string
          minLength: 1
          maxLength: 200
          description: A solved game with the same targets and days.
        coverage:
          description: A slot left out is unguarded.
          allOf:
          - $ref: '#/components/schemas/EvaluationRequestCoverage'
        roster:
          $ref: '#/components/schemas/Roster'
        attacker_tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: 'Of every type, for `tolerant_value`. Default: the game''s, else a suggested one.'
        rationality:
          type: number
          minimum: 0.0
          maximum: 1.0e+300
          description: 'The logit attacker''s lambda, per unit of payoff. Default: 20 over each type''s payoff scale.'
        patience_nights:
          type: integer
          minimum: 1
          maximum: 366
          description: A lookout must cross within so many nights. Default 7.
        shift_spread:
          type: integer
          minimum: 0
          maximum: 6
          description: A pair's shifts in one week may differ from its `shifts` by up to this many. Default 0.
        pairing_periods:
          type: integer
          minimum: 1
          maximum: 10000
          description: Periods for which the drawn pairs are kept. Default 1.
      additionalProperties: false
    EvaluationRequestCoverage:
      type: array
      minItems: 0
      maxItems: 400000
      items:
        $ref: '#/components/schemas/GivenCoverage'
    EvaluationSummary:
      type: object
      properties:
        id:
          type: string
        game_id:
          type: string
        name:
          type: string
        subject:
          type: string
          enum:
          - solution
          - coverage
          - roster
          description: What was scored.
        solution_game_id:
          type: string
          description: The game whose solution was scored.
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        legal:
          type: boolean
        defender_value:
          type: number
      required:
      - created_at
      - game_id
      - id
      - job_id
      - job_status
      - subject
    ExtraShift:
      type: object
      properties:
        precincts:
          type: array
          description: One, or a pair that stays together.
          items:
            type: string
        status:
          type: string
          enum:
          - optimal
          - feasible
        defender_value:
          type: number
        gain:
          type: number
          description: The value less that of the game's solution.
      required:
      - defender_value
      - gain
      - precincts
      - status
    Fault:
      type: object
      properties:
        pointer:
          type: string
          description: RFC 6901 pointer.
          example: /targets/3/precinct
        detail:
          type: string
          description: The cause.
          example: Unknown precinct 'P9'.
        nearest:
          type: number
          description: For a floor or a duty, the nearest value that can be met.
      required:
      - detail
      - pointer
    FileLayout:
      type: object
      properties:
        format:
          type: string
          enum:
          - csv
          - xlsx
          - geojson
          - xls
          - ods
          - shapefile
          - geopackage
          - kml
          - gpx
          - json
        encoding:
          type: string
        delimiter:
          type: string
        sheet:
          type: string
        header_row:
          type: integer
          description: Absent if the file has no header row.
        header:
          type: array
          description: Each column's name, or its position if it has none. Any is a valid `*_column`.
          items:
            type: string
        crs:
          type: string
          description: 'The coordinate system that a layer states: its code, or else its name.'
      required:
      - format
      - header
    FilePreview:
      type: object
      properties:
        file:
          $ref: '#/components/schemas/FileLayout'
        columns:
          description: Those that were found.
          allOf:
          - $ref: '#/components/schemas/Columns'
        warnings:
          type: array
          description: Doubts about those columns, as an incident set has them.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - columns
      - file
    Finding:
      type: object
      properties:
        crime:
          type: string
          minLength: 1
          maxLength: 200
          description: An attacker type of the game.
          example: drugs
        count:
          type: integer
          minimum: 0
          maximum: 1000000
          description: Crossings seen.
          example: 2
      required:
      - count
      - crime
    FindingRate:
      type: object
      properties:
        value:
          type: number
        low:
          type: number
          description: The lower end of the 95% interval.
        high:
          type: number
          description: The upper end.
        target:
          type: string
        crime:
          type: string
          description: Absent where all crimes are taken together.
        found:
          type: integer
        nights:
          type: number
          description: Nights watched whose findings were counted. Half a shift is half a night.
        expected:
          type: number
          description: Had the crime's findings fallen among the posts as the plans assumed.
      required:
      - found
      - high
      - low
      - nights
      - target
      - value
    Flow:
      type: object
      properties:
        crime:
          type: string
          example: drugs
        target:
          type: string
          example: T1
        flow:
          type: number
          description: In arrests.
        low:
          type: number
          description: 'With `learned`: the lower end of a 95% interval.'
        high:
          type: number
          description: Its upper end.
        without_reports:
          type: number
          description: 'With reports: the same total, shared as without them.'
        learned_flow:
          type: number
          description: 'With `flow`: what `learned` gives, for the same total.'
        standard_error:
          type: number
          description: Of the learned flow, with either method.
      required:
      - crime
      - flow
      - target
    ForecastScore:
      type: object
      properties:
        forecast:
          type: string
          enum:
          - even
          - counts
          - flow
          - learned
          - without_reports
        bits:
          type: number
          description: 'The log score: bits gained over an even spread, for each one scored.'
        standard_error:
          type: number
          description: Of `bits`.
        top_share:
          type: number
          description: The share of what was scored that its `top_posts` highest posts held.
      required:
      - bits
      - forecast
      - standard_error
      - top_share
    Game:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
        precincts:
          type: array
          minItems: 2
          maxItems: 50000
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Pairing'
        patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: Exactly this many disjoint pairs go out.
        targets:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Target'
        days:
          type: array
          minItems: 1
          maxItems: 7
          description: Makes a period a week, and a slot a target on a day.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        scope:
          type: string
          enum:
          - border
          - pairing
          description: '`border` (default): each type picks one slot anywhere. `pairing`: every patrol is fixed,
            each pair is its own game, and the value is their sum.'
        rules:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/Rule'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Every slot is guarded at least this often, unless no legal plan reaches it. Default 0.
        attacker_tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Each type may take any slot that pays him less than this much below his best, and takes the
            worst of those for the police. Default 0, the strong Stackelberg equilibrium.
        solver:
          $ref: '#/components/schemas/SolverOptions'
        attackers:
          type: array
          minItems: 1
          maxItems: 100
          items:
            $ref: '#/components/schemas/Attacker'
        region_id:
          type: string
          minLength: 1
          maxLength: 200
          description: The region that it was made from. The game keeps a copy of it.
        estimate_id:
          type: string
          minLength: 1
          maxLength: 200
          description: The estimate that its payoffs came from.
        suggest:
          type: array
          minItems: 0
          maxItems: 3
          description: 'What Ronda is to fill in where it is not given. Default: nothing.'
          items:
            type: string
            enum:
            - tolerances
            - floors
            - duty
      required:
      - attackers
      - pairings
      - patrols
      - precincts
      - targets
    GamePage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/GameSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    GameSources:
      type: object
      properties:
        has_region:
          type: boolean
          description: Whether the game's `/region` answers.
        region_id:
          type: string
          description: Its region, if that is still stored.
        estimate_id:
          type: string
          description: Its estimate, if that is still stored.
        incident_set_ids:
          type: array
          description: Those of its incident sets that are still stored.
          items:
            type: string
        parameters:
          description: Its estimate's request, with the ids as they were then.
          allOf:
          - $ref: '#/components/schemas/EstimateParameters'
      required:
      - has_region
      - incident_set_ids
    GameSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        name:
          type: string
        precinct_count:
          type: integer
        target_count:
          type: integer
        patrols:
          type: integer
        region_id:
          type: string
          description: The region of which it keeps a copy.
        solution_status:
          type: string
          description: The solution's `status`, once there is one.
        defender_value:
          type: number
      required:
      - created_at
      - id
      - job_id
      - job_status
      - patrols
      - precinct_count
      - target_count
    GivenCoverage:
      type: object
      properties:
        target:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Needed when the game has `days`.
        probability:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: That it is guarded.
      required:
      - probability
      - target
      additionalProperties: false
    Health:
      type: object
      properties:
        status:
          type: string
          example: ok
      required:
      - status
    IncidentCount:
      type: object
      properties:
        incidents:
          type: number
          description: One that has only a month is spread over it.
        days:
          type: integer
          description: Those of the period that the incident sets span.
      required:
      - days
      - incidents
    IncidentPoints:
      type: object
      properties:
        cell_degrees:
          type: number
          description: A crime's incidents within one cell of this size are one point, at their centre. It grows
            from 0.00001 until at most 100,000 points remain.
        crimes:
          type: array
          description: Three lists of one length for each crime.
          items:
            $ref: '#/components/schemas/CrimePoints'
      required:
      - cell_degrees
      - crimes
    IncidentSet:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        rows_read:
          type: integer
          description: Below the header, blank rows aside.
        rows_accepted:
          type: integer
        rows_skipped:
          type: integer
        skipped:
          type: array
          description: The first 10,000; `/skipped` has all.
          items:
            $ref: '#/components/schemas/SkippedRow'
        skip_reasons:
          type: array
          description: How many rows were skipped for each reason.
          items:
            $ref: '#/components/schemas/SkipReason'
        counts:
          type: array
          description: The accepted rows by crime, commonest first.
          items:
            $ref: '#/components/schemas/CrimeCount'
        bounds:
          $ref: '#/components/schemas/Bounds'
        first_date:
          type: string
          format: date
          description: A month alone counts as its first day.
        last_date:
          type: string
          format: date
        columns:
          $ref: '#/components/schemas/Columns'
        file:
          $ref: '#/components/schemas/FileLayout'
        crs:
          type: string
          description: As given, or as the layer states it.
        date_order:
          type: string
          enum:
          - day_first
          - month_first
          - year_first
          description: How dates such as 03/04/2024 were read.
        timezone:
          type: string
        overlaps:
          type: array
          description: The recent sets that hold some of the same arrests.
          items:
            $ref: '#/components/schemas/Overlap'
        warnings:
          type: array
          description: 'Of columns: `rival_columns`, `doubtful_column`, `other_sheets`, `doubtful_encoding`. Of
            places: `swapped_coordinates`, `ambiguous_coordinate_order`, `assumed_hemisphere`, `crs_overruled`,
            `degrees_despite_crs`, `outside_crs`, `far_from_land`, `stray_places`. Of dates: `no_dates`, `unreadable_dates`,
            `ambiguous_date_order`, `dates_swapped_back`, `dates_may_be_swapped`, `two_digit_years`, `utc_times`.'
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - bounds
      - columns
      - counts
      - file
      - id
      - rows_accepted
      - rows_read
      - rows_skipped
      - skip_reasons
      - skipped
      - warnings
    IncidentSetPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/IncidentSetSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    IncidentSetSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        name:
          type: string
        rows_read:
          type: integer
        rows_accepted:
          type: integer
        rows_skipped:
          type: integer
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - created_at
      - id
      - job_id
      - job_status
      - rows_read
    Interval:
      type: object
      properties:
        value:
          type: number
        low:
          type: number
          description: The lower end of the 95% interval.
        high:
          type: number
          description: The upper end.
      required:
      - high
      - low
      - value
    Invitation:
      type: object
      properties:
        role:
          type: string
          enum:
          - planner
          - reader
          - reporter
          - commander
          - admin
          description: A reader can only read. A reporter can also report on the shifts that it sees. A commander
            reads and reviews. An admin invites and removes people.
        precincts:
          type: array
          description: The key sees only the shifts of pairs with one of these.
          items:
            type: string
        sector_id:
          type: string
          description: The key sees this sector's orders, and nothing else.
        sector_ids:
          type: array
          description: A planner, commander or admin is held to these.
          items:
            type: string
        id:
          type: string
        name:
          type: string
        invited_by:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was made.
          example: '2026-03-02T21:04:05.120Z'
        expires_at:
          type: string
          format: date-time
          description: When its code stops working.
          example: '2026-03-02T21:04:05.120Z'
      required:
      - created_at
      - expires_at
      - id
      - invited_by
      - name
      - role
    InvitationForm:
      type: object
      properties:
        sectors:
          type: array
          description: Those that this admin may invite people to.
          items:
            $ref: '#/components/schemas/SectorStations'
      required:
      - sectors
    InvitationPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Invitation'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    InvitationRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 1000
          description: A person's, in any alphabet. A namesake gets a number.
        role:
          type: string
          enum:
          - planner
          - reader
          - reporter
          - commander
        sector_id:
          type: string
          minLength: 1
          maxLength: 200
        sector_ids:
          description: For a planner or commander.
          allOf:
          - $ref: '#/components/schemas/InvitationRequestSectorIds'
        precincts:
          description: 'Of a reader or reporter: ids or names.'
          allOf:
          - $ref: '#/components/schemas/InvitationRequestPrecincts'
        valid_hours:
          type: integer
          minimum: 1
          maximum: 720
          description: Default 72.
      required:
      - name
      - role
      additionalProperties: false
    InvitationRequestPrecincts:
      type: array
      minItems: 0
      maxItems: 50000
      items:
        type: string
        minLength: 1
        maxLength: 200
    InvitationRequestSectorIds:
      type: array
      minItems: 0
      maxItems: 200
      items:
        type: string
        minLength: 1
        maxLength: 200
    Job:
      type: object
      properties:
        game_id:
          type: string
        schedule_id:
          type: string
        incident_set_id:
          type: string
        estimate_id:
          type: string
        sensitivity_id:
          type: string
        evaluation_id:
          type: string
        what_if_id:
          type: string
        sector_id:
          type: string
        draft_id:
          type: string
        review_id:
          type: string
        id:
          type: string
          example: 9c1f0b6e5d7a4c32b8e4a1d0f3c57e96
        kind:
          type: string
          enum:
          - solve
          - schedule
          - incident_import
          - estimate
          - sensitivity
          - evaluation
          - what_if
          - draft
          - review
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        started_at:
          type: string
          format: date-time
          description: When its latest attempt began.
          example: '2026-03-02T21:04:05.120Z'
        ended_at:
          type: string
          format: date-time
          description: When it succeeded, failed or was cancelled.
          example: '2026-03-02T21:04:05.120Z'
        attempts:
          type: integer
          description: How many times it has been started.
          example: 1
        progress:
          $ref: '#/components/schemas/Progress'
        result_url:
          type: string
          description: Present once there is a result. A solve that was stopped can have one too.
        error:
          $ref: '#/components/schemas/Problem'
      required:
      - attempts
      - created_at
      - id
      - kind
      - status
    JobNotice:
      type: object
      properties:
        type:
          type: string
          description: '`job.succeeded`, `job.failed` or `job.cancelled`.'
        timestamp:
          type: string
          format: date-time
          description: When it ended.
          example: '2026-03-02T21:04:05.120Z'
        data:
          $ref: '#/components/schemas/JobNoticeData'
      required:
      - data
      - timestamp
      - type
    JobNoticeData:
      type: object
      properties:
        game_id:
          type: string
        schedule_id:
          type: string
        incident_set_id:
          type: string
        estimate_id:
          type: string
        sensitivity_id:
          type: string
        evaluation_id:
          type: string
        what_if_id:
          type: string
        sector_id:
          type: string
        draft_id:
          type: string
        review_id:
          type: string
        job_id:
          type: string
        kind:
          type: string
          enum:
          - solve
          - schedule
          - incident_import
          - estimate
          - sensitivity
          - evaluation
          - what_if
          - draft
          - review
        status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
      required:
      - job_id
      - kind
      - status
    JobPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Job'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    KnownPlace:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        location:
          $ref: '#/components/schemas/Location'
        precinct:
          type: string
          minLength: 1
          maxLength: 200
          description: Of a post.
      required:
      - id
      additionalProperties: false
    LabelCount:
      type: object
      properties:
        label:
          type: string
        incidents:
          type: integer
      required:
      - incidents
      - label
    LabelGroup:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
          description: The crime's id.
          example: drugs
        containing:
          type: array
          minItems: 1
          maxItems: 100
          description: It takes each label that holds one of these, case and accents aside.
          example:
          - droga
          - narco
          items:
            type: string
            minLength: 1
            maxLength: 200
      required:
      - containing
      - id
      additionalProperties: false
    Layer:
      type: object
      properties:
        id:
          type: string
        kind:
          type: string
          enum:
          - posts
          - stations
          - territories
          - roads
          - origins
        name:
          type: string
        file:
          $ref: '#/components/schemas/FileLayout'
        columns:
          description: Those that were used.
          allOf:
          - $ref: '#/components/schemas/LayerColumns'
        rows_read:
          type: integer
        rows_accepted:
          type: integer
        skip_reasons:
          type: array
          description: The rows whose place could not be read, by reason.
          items:
            $ref: '#/components/schemas/SkipReasonRows'
        places:
          type: array
          description: Empty for roads.
          items:
            $ref: '#/components/schemas/LayerPlace'
        roads:
          type: object
          description: 'Of a layer of roads: a GeoJSON FeatureCollection of lines.'
          additionalProperties: {}
        warnings:
          type: array
          description: What deserves a second look.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - columns
      - file
      - id
      - kind
      - places
      - rows_accepted
      - rows_read
      - skip_reasons
      - warnings
    LayerColumns:
      type: object
      properties:
        lat:
          type: string
        lon:
          type: string
        location:
          type: string
        id:
          type: string
        name:
          type: string
        precinct:
          type: string
        visibility:
          type: string
        crime:
          type: string
    LayerPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/LayerSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    LayerPlace:
      type: object
      properties:
        id:
          type: string
          description: Its code, or else its name, or else its row.
        name:
          type: string
        location:
          description: Only a precinct may lack one.
          allOf:
          - $ref: '#/components/schemas/Location'
        area:
          type: object
          description: A territory, or a post's watched area.
          additionalProperties: {}
        precinct:
          type: string
          description: A post's precinct, as the file writes it.
        visibility_km:
          type: number
        crime:
          type: string
          description: An origin's crimes, as the file writes them.
      required:
      - id
    LayerSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        kind:
          type: string
          enum:
          - posts
          - stations
          - territories
          - roads
          - origins
        name:
          type: string
        rows_accepted:
          type: integer
      required:
      - created_at
      - id
      - kind
      - rows_accepted
    Learning:
      type: object
      properties:
        crime:
          type: string
        near_posts:
          type: integer
          description: Its incidents that count for a post.
        flow_weight:
          type: number
          description: Of the paper's flows. The weights sum to 1.
        even_weight:
          type: number
          description: Of an even spread.
        incident_weight:
          type: number
          description: Of the incidents near each post.
        half_life_days:
          type: number
          description: Given or chosen. Absent if old and new count alike.
      required:
      - crime
      - even_weight
      - flow_weight
      - incident_weight
      - near_posts
    Location:
      type: object
      properties:
        lat:
          type: number
          minimum: -90.0
          maximum: 90.0
          description: WGS 84.
          example: -18.2
        lon:
          type: number
          minimum: -180.0
          maximum: 180.0
          description: WGS 84.
          example: -69.3
      required:
      - lat
      - lon
    Lookout:
      type: object
      properties:
        shift_spread:
          type: integer
        pairing_periods:
          type: integer
        defender_value:
          type: number
          description: The police's expected payoff if each type watches one post, and crosses on the night that
            suits him.
        share_kept:
          type: number
          description: Of what the patrols would take from smugglers who had no lookout.
        exact:
          type: boolean
          description: False if free pairs are kept, or a pair's plans were too many to list.
        patience_nights:
          type: integer
        alternatives:
          type: array
          description: With a `shift_spread` of one more, up to 2; and with pairs drawn for each period.
          items:
            $ref: '#/components/schemas/LookoutScore'
      required:
      - alternatives
      - defender_value
      - exact
      - pairing_periods
      - patience_nights
      - share_kept
      - shift_spread
    LookoutScore:
      type: object
      properties:
        shift_spread:
          type: integer
        pairing_periods:
          type: integer
        defender_value:
          type: number
          description: The police's expected payoff if each type watches one post, and crosses on the night that
            suits him.
        share_kept:
          type: number
          description: Of what the patrols would take from smugglers who had no lookout.
        exact:
          type: boolean
          description: False if free pairs are kept, or a pair's plans were too many to list.
      required:
      - defender_value
      - exact
      - pairing_periods
      - share_kept
      - shift_spread
    Match:
      type: object
      properties:
        kind:
          type: string
          enum:
          - post
          - station
        id:
          type: string
          description: The one that it keeps.
        id_in_file:
          type: string
        name:
          type: string
        earlier_name:
          type: string
        by:
          type: array
          description: What the two have in common.
          items:
            type: string
            enum:
            - code
            - name
            - position
            - posts
        moved_km:
          type: number
        doubtful:
          type: boolean
          description: A person should say whether they are one.
      required:
      - by
      - doubtful
      - earlier_name
      - id
      - id_in_file
      - kind
      - name
    Matching:
      type: object
      properties:
        probability:
          type: number
        pairings:
          type: array
          example:
          - - P1
            - P2
          items:
            type: array
            items:
              type: string
      required:
      - pairings
      - probability
    MissPattern:
      type: object
      properties:
        target:
          type: string
        precinct:
          type: string
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
        reported:
          type: integer
          description: Shifts of that post, precinct, day, or post on that day.
        away:
          type: integer
          description: Of those, the missed and the moved.
      required:
      - away
      - reported
    Move:
      type: object
      properties:
        shift_id:
          type: string
          minLength: 1
          maxLength: 200
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: A post in one of the pair's precincts. By default the same.
        date:
          type: string
          format: date
          description: A date that has orders. By default the same.
      required:
      - shift_id
    Named:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
      required:
      - id
    NamedPlace:
      type: object
      properties:
        kind:
          type: string
          enum:
          - post
          - station
        id:
          type: string
        name:
          type: string
      required:
      - id
      - kind
    Nearness:
      type: object
      properties:
        incidents:
          type: integer
          description: Of the region's crimes and within the dates, however far away.
        near_region:
          type: integer
          description: Those within `near_km` of a post.
        near_km:
          type: number
          description: As `max_distance_km`, it keeps only those.
        near_posts:
          type: integer
          description: Those close enough to count for a post.
      required:
      - incidents
      - near_km
      - near_posts
      - near_region
    NeverDrawn:
      type: object
      properties:
        target:
          type: string
        nights:
          type: integer
          description: Nights with orders on which its probability was 0.
        days:
          type: array
          description: Days on which it always was.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
      required:
      - days
      - nights
      - target
    NewInvitation:
      type: object
      properties:
        role:
          type: string
          enum:
          - planner
          - reader
          - reporter
          - commander
          - admin
          description: A reader can only read. A reporter can also report on the shifts that it sees. A commander
            reads and reviews. An admin invites and removes people.
        precincts:
          type: array
          description: The key sees only the shifts of pairs with one of these.
          items:
            type: string
        sector_id:
          type: string
          description: The key sees this sector's orders, and nothing else.
        sector_ids:
          type: array
          description: A planner, commander or admin is held to these.
          items:
            type: string
        id:
          type: string
        name:
          type: string
        invited_by:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was made.
          example: '2026-03-02T21:04:05.120Z'
        expires_at:
          type: string
          format: date-time
          description: When its code stops working.
          example: '2026-03-02T21:04:05.120Z'
        code:
          type: string
          description: It works once, and cannot be had again.
        url:
          type: string
          description: The code is in its fragment, which is never sent.
        qr_code:
          type: string
          description: 'Of the `url`: an SVG image, as a data URL.'
      required:
      - code
      - created_at
      - expires_at
      - id
      - invited_by
      - name
      - qr_code
      - role
      - url
    NewKey:
      type: object
      properties:
        key:
          type: string
          description: It cannot be had again.
        name:
          type: string
      required:
      - key
      - name
    Note:
      type: object
      properties:
        note:
          type: string
          minLength: 0
          maxLength: 1000
          description: Shown to planners, in lists. Empty removes it.
      required:
      - note
      additionalProperties: false
    Notice:
      type: object
      properties:
        code:
          type: string
          description: A stable name to branch on.
        detail:
          type: string
        pointer:
          type: string
          description: The part of the request that it concerns.
        pairing:
          type: array
          items:
            type: string
        target:
          type: string
        day:
          type: string
        crime:
          type: string
        column:
          type: string
          description: The column of a file that was read; several are joined by ` + `.
        rivals:
          type: array
          description: The columns or sheets that were not.
          items:
            type: string
        names:
          type: array
          description: The first few of the things that it concerns.
          items:
            type: string
        count:
          type: integer
          description: How many things it concerns.
      required:
      - code
      - detail
    OrderedShift:
      type: object
      properties:
        id:
          type: string
          example: s20270301-9c1f0b6e5d7a
        precincts:
          type: array
          example:
          - P1
          - P2
          items:
            type: string
        target:
          type: string
        date:
          type: string
          format: date
          description: The date on which it starts, in the sector's time.
        starts_at:
          type: string
          format: date-time
          example: '2027-03-01T22:00:00-03:00'
        ends_at:
          type: string
          format: date-time
          example: '2027-03-02T04:00:00-03:00'
        by_hand:
          type: boolean
          description: True if a planner placed it, so that it is not random.
        replaces:
          type: string
          description: The id of the shift whose place it took.
        replaced_by:
          type: string
          description: 'In `cancelled`: the one in `shifts` that has its place now.'
        report:
          $ref: '#/components/schemas/Report'
      required:
      - date
      - ends_at
      - id
      - precincts
      - starts_at
      - target
    Orders:
      type: object
      properties:
        sector_id:
          type: string
        revision:
          type: integer
        published_at:
          type: string
          format: date-time
          description: When that revision was published.
          example: '2026-03-02T21:04:05.120Z'
        timezone:
          type: string
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
          description: As asked, or the last that `notice_days` lets this key see.
        precincts:
          type: array
          description: Those that appear in the shifts.
          items:
            $ref: '#/components/schemas/SchedulePrecinct'
        targets:
          type: array
          description: Those that appear in the shifts.
          items:
            $ref: '#/components/schemas/ScheduleTarget'
        shifts:
          type: array
          description: In order of time.
          items:
            $ref: '#/components/schemas/OrderedShift'
        cancelled:
          type: array
          description: Every other shift that was ever in force on these dates, unless one in `shifts` `replaces`
            it.
          items:
            $ref: '#/components/schemas/OrderedShift'
      required:
      - cancelled
      - first_date
      - precincts
      - revision
      - sector_id
      - shifts
      - targets
      - timezone
    OrdersNotice:
      type: object
      properties:
        type:
          type: string
          description: '`orders.published`, or `orders.restored` after a restore or a failover.'
        timestamp:
          type: string
          format: date-time
          description: When that happened.
          example: '2026-03-02T21:04:05.120Z'
        data:
          $ref: '#/components/schemas/OrdersNoticeData'
      required:
      - data
      - timestamp
      - type
    OrdersNoticeData:
      type: object
      properties:
        sector_id:
          type: string
        revision:
          type: integer
          description: The one in force.
      required:
      - revision
      - sector_id
    Origin:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          example: Tacna
        location:
          $ref: '#/components/schemas/Location'
      required:
      - location
    OriginFlow:
      type: object
      properties:
        crime:
          type: string
          example: drugs
        target:
          type: string
          example: T1
        flow:
          type: number
          description: In arrests.
        origin:
          type: integer
          description: An index into `origins`.
      required:
      - crime
      - flow
      - origin
      - target
    OverallTest:
      type: object
      properties:
        verdict:
          type: string
          enum:
          - better_than_even
          - like_even
          - worse_than_even
          - untested
        share_tested:
          type: number
          description: The probability of the crimes that count.
        scored:
          type: integer
        bits:
          type: number
        standard_error:
          type: number
        top_share:
          type: number
        even_top_share:
          type: number
          description: What as many posts at random hold.
      required:
      - scored
      - share_tested
      - verdict
    Overlap:
      type: object
      properties:
        incident_set_id:
          type: string
        name:
          type: string
        incidents:
          type: integer
          description: In both. An estimate counts them once.
      required:
      - incident_set_id
      - incidents
    PairPlans:
      type: object
      properties:
        precincts:
          type: array
          example:
          - P1
          - P2
          items:
            type: string
        plans:
          type: array
          description: A mixture.
          items:
            $ref: '#/components/schemas/Plan'
      required:
      - plans
      - precincts
    PairTravel:
      type: object
      properties:
        precincts:
          type: array
          items:
            type: string
        km:
          type: number
          description: Between its precincts, if both have a place.
        by_road:
          type: boolean
        post_count:
          type: integer
        posts:
          type: array
          description: Those of both precincts.
          items:
            $ref: '#/components/schemas/PostTravel'
        too_far:
          type: boolean
          description: It has no post within `max_travel_km`.
      required:
      - by_road
      - post_count
      - posts
      - precincts
      - too_far
    Pairing:
      type: object
      properties:
        precincts:
          type: array
          minItems: 2
          maxItems: 2
          description: Two precincts that may staff a post together, in either order.
          example:
          - P1
          - P2
          items:
            type: string
            minLength: 1
            maxLength: 200
        shifts:
          type: integer
          minimum: 1
          maximum: 100
          description: Distinct slots that the pair guards when it goes out, one a night at most. Default 1.
        fixed:
          type: boolean
          description: The pair always goes out, and counts toward `patrols`. Default false.
      required:
      - precincts
    PairingProbability:
      type: object
      properties:
        precincts:
          type: array
          example:
          - P1
          - P2
          items:
            type: string
        probability:
          type: number
          description: That the pair goes out.
          example: 1.0
      required:
      - precincts
      - probability
    Patrol:
      type: object
      properties:
        precincts:
          type: array
          example:
          - P1
          - P2
          items:
            type: string
        shifts:
          type: array
          description: In order of time. With `shift_spread`, a pair may have none.
          items:
            $ref: '#/components/schemas/Shift'
      required:
      - precincts
      - shifts
    PatrolLog:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        watches:
          type: integer
        posts:
          type: integer
          description: How many were watched.
        findings:
          type: integer
          description: Of all crimes.
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        rows_skipped:
          type: integer
        columns:
          type: array
          description: The only ones that were read.
          items:
            type: string
        warnings:
          type: array
          description: 'Of skipped rows, with the first: `log_post_unknown`, `log_date_unread`, `log_hours_unread`,
            `log_not_counted`. Of the whole: `log_without_hours`, `log_without_quiet_watches`, `log_crime_unknown`,
            `log_crime_uncounted`, `log_crimes_unsorted`.'
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - columns
      - findings
      - first_date
      - id
      - last_date
      - posts
      - rows_skipped
      - warnings
      - watches
    PatrolLogPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/PatrolLogSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    PatrolLogSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        name:
          type: string
        watches:
          type: integer
      required:
      - created_at
      - id
      - watches
    Payoff:
      type: object
      properties:
        target:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Overrides the target's entry on this day.
        defender_covered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
          description: To the police, if he crosses here and it is guarded.
          example: 0
        defender_uncovered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
          description: To the police, if it is not. At most `defender_covered`.
          example: -40
        attacker_covered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
          description: To him, if it is guarded. At most `attacker_uncovered`.
          example: -10
        attacker_uncovered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
          description: To him, if it is not.
          example: 40
      required:
      - attacker_covered
      - attacker_uncovered
      - defender_covered
      - defender_uncovered
      - target
    PayoffEdit:
      type: object
      properties:
        attacker:
          type: string
          minLength: 1
          maxLength: 200
          description: A crime of the region.
        target:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: By default, the days that have no payoff of their own.
        defender_covered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
        defender_uncovered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
        attacker_covered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
        attacker_uncovered:
          type: number
          minimum: -1.0e+100
          maximum: 1.0e+100
      required:
      - attacker
      - target
    Period:
      type: object
      properties:
        number:
          type: integer
          description: From 1. Filters do not change it.
          example: 1
        start_date:
          type: string
          format: date
        patrols:
          type: array
          description: The pairs that go out.
          items:
            $ref: '#/components/schemas/Patrol'
      required:
      - number
      - patrols
    Person:
      type: object
      properties:
        role:
          type: string
          enum:
          - planner
          - reader
          - reporter
          - commander
          - admin
          description: A reader can only read. A reporter can also report on the shifts that it sees. A commander
            reads and reviews. An admin invites and removes people.
        precincts:
          type: array
          description: The key sees only the shifts of pairs with one of these.
          items:
            type: string
        sector_id:
          type: string
          description: The key sees this sector's orders, and nothing else.
        sector_ids:
          type: array
          description: A planner, commander or admin is held to these.
          items:
            type: string
        id:
          type: string
        name:
          type: string
        created_at:
          type: string
          format: date-time
          description: When he was given access.
          example: '2026-03-02T21:04:05.120Z'
        expires_at:
          type: string
          format: date-time
          description: When his key stops working.
          example: '2026-03-02T21:04:05.120Z'
        last_seen_at:
          type: string
          format: date-time
          description: His last request, to within a few minutes.
          example: '2026-03-02T21:04:05.120Z'
        signs_in:
          type: boolean
          description: He comes through the unit's sign-in provider.
        revoked_at:
          type: string
          format: date-time
          description: When he was removed. Such a person is listed only if he `signs_in`.
          example: '2026-03-02T21:04:05.120Z'
      required:
      - created_at
      - id
      - name
      - role
    PersonPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Person'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    Plan:
      type: object
      properties:
        probability:
          type: number
          description: Given that the pair goes out.
        shifts:
          type: array
          description: The slots that the pair guards in one period.
          items:
            $ref: '#/components/schemas/Slot'
      required:
      - probability
      - shifts
    PlanRequest:
      type: object
      properties:
        first_date:
          type: string
          format: date
          x-minimum: '1980-01-01'
          x-maximum: '2999-12-31'
          description: By default the night after the orders end, or else the next to begin.
          example: '2027-03-01'
        last_date:
          type: string
          format: date
          x-minimum: '1980-01-01'
          x-maximum: '2999-12-31'
          description: It ends with the period that holds this date. By default as the setup says.
          example: '2027-03-01'
        note:
          type: string
          minLength: 0
          maxLength: 1000
          description: Why. Only planners see it.
          example: March
    PlanWorth:
      type: object
      properties:
        planned:
          type: number
          description: The defender's value, as solved.
        ordered:
          type: number
          description: With the probabilities that were really drawn, after closures.
        carried_out:
          type: number
          description: With shifts missed, moved, shortened and cancelled as they were.
        if_misses_were_scattered:
          type: number
          description: With as many hours lost, in no pattern.
        if_unreported_were_missed:
          type: number
          description: '`carried_out` takes them to have gone like the reported.'
        no_patrols:
          type: number
        game_id:
          type: string
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        nights:
          type: integer
        shift_spread:
          type: integer
          description: The largest with which these nights were drawn.
      required:
      - carried_out
      - first_date
      - game_id
      - if_misses_were_scattered
      - if_unreported_were_missed
      - last_date
      - nights
      - no_patrols
      - ordered
      - planned
    Planned:
      type: object
      properties:
        request:
          $ref: '#/components/schemas/PlanRequest'
        setup_version:
          type: integer
          description: The sector's, when this was planned.
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        game_id:
          type: string
          description: As solved with nothing closed.
        estimate_id:
          type: string
          description: Absent if the payoffs were not estimated anew.
      required:
      - first_date
      - game_id
      - last_date
      - request
      - setup_version
    Post:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
        precinct:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        location:
          $ref: '#/components/schemas/Location'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Replaces the game's `min_coverage` for this target's slots.
        directions:
          type: string
          minLength: 0
          maxLength: 300
          description: For the patrol that is sent here.
          example: 4x4 only
        visibility_km:
          type: number
          minimum: 0.0
          maximum: 500.0
          description: The watched area as a radius.
          example: 5
        area:
          type: object
          description: The watched area as a GeoJSON Polygon or MultiPolygon.
          additionalProperties: {}
        road_km:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: The road inside the watched area, given outright; `roads` is then not measured.
        crime_factors:
          type: object
          description: Multiplies this post's attractiveness for a crime, for altitude or shelter, say. Default
            1.
          additionalProperties:
            type: number
            minimum: 0.0
            maximum: 1000000.0
      required:
      - id
      - location
      - precinct
    PostOutcome:
      type: object
      properties:
        target:
          type: string
        predicted:
          type: number
          description: By the estimate's method; they sum to `scored`.
        observed:
          type: integer
      required:
      - observed
      - predicted
      - target
    PostReason:
      type: object
      properties:
        target:
          type: string
        risk_share:
          type: number
          description: Of the loss that patrols could prevent.
        coverage:
          type: number
          description: On an average night.
        reason:
          type: string
          enum:
          - rule_forbids
          - out_of_reach
          - every_night
          - rule_requires
          - duty_limit
          - worse_post
          - best_crossing
          - spare_shifts
          - floor
          - low_risk
          description: 'The first that applies. `rule_forbids`: a rule closes the post, or a night on which smugglers
            would choose it. `out_of_reach`: no pair that can go out reaches it. `every_night`: it is always guarded.
            `rule_requires`: a rule sends patrols there, although smugglers do better elsewhere. `duty_limit`: smugglers
            would choose it, but its precinct is at its `max_duty`. `worse_post`: its pairs are guarding a riskier
            post. `best_crossing`: it is one of the smugglers'' best. `spare_shifts`: it gets more than it needs,
            because its pairs cannot work elsewhere. `floor` and `low_risk`: smugglers do better elsewhere, so it
            gets only its minimum cover, or nothing.'
        worse_target:
          type: string
          description: 'With `worse_post`: the one that its pairs must hold.'
        rule:
          type: integer
          description: 'With a rule: its index in the game''s `rules`.'
      required:
      - coverage
      - reason
      - risk_share
      - target
    PostReports:
      type: object
      properties:
        target:
          type: string
        nights:
          type: number
          description: Watched. Half a shift is half a night.
        findings:
          type: integer
          description: Of all crimes.
      required:
      - findings
      - nights
      - target
    PostTravel:
      type: object
      properties:
        id:
          type: string
        km:
          type: number
          description: From the pair's farther precinct.
        by_road:
          type: boolean
          description: If not, it is in a straight line.
      required:
      - by_road
      - id
      - km
    Precinct:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        location:
          $ref: '#/components/schemas/Location'
        min_duty:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: It goes out in at least this share of the periods, on average. Default 0.
        max_duty:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: It goes out in at most this share of the periods, on average. Default 1.
      required:
      - id
    PrecinctDuty:
      type: object
      properties:
        precinct:
          type: string
          example: P1
        probability:
          type: number
          description: That the precinct goes out.
          example: 0.5
      required:
      - precinct
      - probability
    Predictability:
      type: object
      properties:
        predictable:
          type: boolean
          description: Whether there is any pattern.
        patterns:
          type: array
          description: Where shifts fail more than chance explains, the clearest first.
          items:
            $ref: '#/components/schemas/MissPattern'
        share_away_elsewhere:
          type: number
          description: The share that is missed or moved, outside the patterns.
      required:
      - patterns
      - predictable
      - share_away_elsewhere
    Problem:
      type: object
      properties:
        status:
          type: integer
          description: 422 when the input is at fault.
          example: 422
        code:
          type: string
          description: A stable name to branch on.
          example: invalid_input
        title:
          type: string
        detail:
          type: string
        errors:
          type: array
          description: Every fault in the input.
          items:
            $ref: '#/components/schemas/Fault'
      required:
      - code
      - detail
      - status
      - title
    Progress:
      type: object
      properties:
        phase:
          type: string
          description: What the job is doing.
          example: searching
        done:
          type: integer
          description: Steps finished, where they can be counted.
        total:
          type: integer
        best_value:
          type: number
          description: The value of the best plan so far.
        bound:
          type: number
          description: No plan is worth more than this.
      required:
      - phase
    Proposal:
      type: object
      properties:
        region:
          description: With posts and crimes, it can be posted to `/v1/regions` as it is.
          allOf:
          - $ref: '#/components/schemas/ProposedRegion'
        assigned:
          type: array
          description: How many posts found their precinct in each way.
          items:
            $ref: '#/components/schemas/AssignedPosts'
        matches:
          type: array
          description: The places that keep their ids, though they were renamed or moved.
          items:
            $ref: '#/components/schemas/Match'
        questions:
          type: array
          description: Precincts that are not clear. Ask a person, and send the request again with `answers`.
          items:
            $ref: '#/components/schemas/Question'
        travel:
          description: With the pairs that `max_travel_km` left out.
          allOf:
          - $ref: '#/components/schemas/Travel'
        warnings:
          type: array
          description: What deserves a second look. Each points into `region`.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - assigned
      - matches
      - questions
      - region
      - warnings
    ProposalRequest:
      type: object
      properties:
        max_travel_km:
          type: number
          minimum: 0.1
          maximum: 20000.0
          description: The farthest that a precinct travels to a post. Rules named `> 80 km` hold pairs to it.
        answers:
          type: array
          minItems: 0
          maxItems: 20000
          description: To the `questions`.
          items:
            $ref: '#/components/schemas/Answer'
        new_posts:
          type: array
          minItems: 0
          maxItems: 20000
          description: The `id_in_file` of each match that is wrong.
          items:
            type: string
            minLength: 1
            maxLength: 200
        new_stations:
          type: array
          minItems: 0
          maxItems: 20000
          description: Likewise.
          items:
            type: string
            minLength: 1
            maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        layer_ids:
          type: array
          minItems: 0
          maxItems: 20
          description: Of any kinds, in any order.
          items:
            type: string
            minLength: 1
            maxLength: 200
        incident_set_ids:
          type: array
          minItems: 0
          maxItems: 1000
          description: Crimes are proposed from their labels.
          items:
            type: string
            minLength: 1
            maxLength: 200
        targets:
          type: array
          minItems: 0
          maxItems: 20000
          description: Posts in hand, used in place of a layer's. Their precincts are assigned anew.
          items:
            $ref: '#/components/schemas/Post'
        precincts:
          type: array
          minItems: 0
          maxItems: 2000
          description: Precincts in hand, beside those of the layers.
          items:
            $ref: '#/components/schemas/Precinct'
        crimes:
          type: array
          minItems: 0
          maxItems: 100
          description: Crimes in hand, which keep their labels.
          items:
            $ref: '#/components/schemas/Crime'
        known_targets:
          type: array
          minItems: 0
          maxItems: 20000
          description: The posts of an earlier upload. Those of the layers that match keep these ids.
          items:
            $ref: '#/components/schemas/KnownPlace'
        known_precincts:
          type: array
          minItems: 0
          maxItems: 2000
          description: Likewise.
          items:
            $ref: '#/components/schemas/KnownPlace'
        precinct_by:
          type: string
          enum:
          - column
          - territory
          - station
          - nearness
          description: 'Where to begin among the ways to find a post''s precinct: its `column`, the `territory`
            that it lies in, the nearest `station`, `nearness` to other posts. Default `column`.'
        precinct_count:
          type: integer
          minimum: 2
          maximum: 2000
          description: 'How many groups `nearness` makes. Default: one for about four posts, and 40 at most.'
        groups:
          type: array
          minItems: 0
          maxItems: 100
          description: Crimes that take many labels at a time. A label goes to the first that suits it.
          items:
            $ref: '#/components/schemas/LabelGroup'
        other_labels:
          type: string
          enum:
          - propose
          - leave_out
          description: 'For labels that no crime or group takes: `propose` crimes (default), or `leave_out`.'
        visibility_km:
          type: number
          minimum: 0.0
          maximum: 500.0
          description: Of a post whose file gives none. Default 5.
        gain:
          type: number
          minimum: 0.0
          maximum: 1.0e+50
          description: The `gain` of each proposed crime. Default 1.
        capture_cost:
          type: number
          minimum: 0.0
          maximum: 1.0e+50
          description: The `capture_cost` of each proposed crime. Default 1.
        shifts:
          type: integer
          minimum: 1
          maximum: 7
          description: The nights a week of each pair. Default 2.
        language:
          type: string
          enum:
          - en
          - es
          description: Of the few names that are made up. Default `en`.
      additionalProperties: false
    ProposedRegion:
      type: object
      properties:
        name:
          type: string
        precincts:
          type: array
          description: One with no place of its own is placed amid its posts.
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          description: Between neighbours.
          items:
            $ref: '#/components/schemas/Pairing'
        patrols:
          type: integer
          description: As many pairs as can go out at once.
        days:
          type: array
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        targets:
          type: array
          description: Empty if no posts were given.
          items:
            $ref: '#/components/schemas/Post'
        crimes:
          type: array
          description: Empty if no arrests were given.
          items:
            $ref: '#/components/schemas/Crime'
        rules:
          type: array
          description: Those that follow from `max_travel_km`.
          items:
            $ref: '#/components/schemas/Rule'
        roads:
          type: object
          description: Those of all layers of roads.
          additionalProperties: {}
      required:
      - crimes
      - days
      - pairings
      - patrols
      - precincts
      - targets
    Publication:
      type: object
      properties:
        draft_id:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - draft_id
      additionalProperties: false
    Question:
      type: object
      properties:
        written:
          type: string
          description: A precinct, as the posts' file spells it.
        candidates:
          type: array
          description: The precincts that it may be, the likeliest first.
          items:
            $ref: '#/components/schemas/NamedPlace'
        taken_for:
          type: string
          description: Its id for now. Without this, it is a precinct of its own.
      required:
      - candidates
      - written
    ReasonCount:
      type: object
      properties:
        outcome:
          type: string
          enum:
          - moved
          - missed
        reason:
          type: string
          enum:
          - weather
          - road
          - vehicle
          - staff
          - other_duty
          - intelligence
          - other
          description: Absent where none was given.
        shifts:
          type: integer
      required:
      - outcome
      - shifts
    Receipt:
      type: object
      properties:
        stored:
          type: integer
          description: Reports that were new, corrections included.
        corrected:
          type: integer
          description: Those of them that correct an earlier one.
        unchanged:
          type: integer
          description: Reports that had been received before.
        differing:
          type: integer
          description: Those stored beside a report that their author had not seen.
        blank:
          type: integer
          description: Rows of a file with no outcome.
        warnings:
          type: array
          description: 'What to check. Of a file: a column was not stored (`column_not_read`), a crime has no column
            and counts as 0 (`crime_without_column`), all counts are blank (`nothing_seen`), or there is no column
            for counts (`nothing_counted`).'
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - blank
      - corrected
      - stored
      - unchanged
      - warnings
    Redemption:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - code
      additionalProperties: false
    Region:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
        precincts:
          type: array
          minItems: 2
          maxItems: 50000
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Pairing'
        patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: Exactly this many disjoint pairs go out.
        targets:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Post'
        days:
          type: array
          minItems: 1
          maxItems: 7
          description: Makes a period a week, and a slot a target on a day.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        scope:
          type: string
          enum:
          - border
          - pairing
          description: '`border` (default): each type picks one slot anywhere. `pairing`: every patrol is fixed,
            each pair is its own game, and the value is their sum.'
        rules:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/Rule'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Every slot is guarded at least this often, unless no legal plan reaches it. Default 0.
        attacker_tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Each type may take any slot that pays him less than this much below his best, and takes the
            worst of those for the police. Default 0, the strong Stackelberg equilibrium.
        solver:
          $ref: '#/components/schemas/SolverOptions'
        id:
          type: string
          minLength: 1
          maxLength: 200
          description: Passed over, so that a fetched region can be edited and posted again.
        crimes:
          type: array
          minItems: 1
          maxItems: 100
          items:
            $ref: '#/components/schemas/Crime'
        roads:
          type: object
          description: A GeoJSON FeatureCollection of lines, clipped to each watched area. A `crs` member is obeyed.
            Points and polygons are dropped, and counted in the member `passed_over`.
          additionalProperties: {}
      required:
      - crimes
      - pairings
      - patrols
      - precincts
      - targets
    RegionPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/RegionSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    RegionSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        name:
          type: string
        precinct_count:
          type: integer
        target_count:
          type: integer
        crime_count:
          type: integer
      required:
      - created_at
      - crime_count
      - id
      - precinct_count
      - target_count
    Report:
      type: object
      properties:
        outcome:
          type: string
          enum:
          - done
          - moved
          - missed
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: 'With `moved`: where the patrol went.'
        reason:
          type: string
          enum:
          - weather
          - road
          - vehicle
          - staff
          - other_duty
          - intelligence
          - other
          description: With `moved` or `missed`.
        hours:
          type: number
          minimum: 0.0
          maximum: 25.0
          description: On post. The whole shift by default.
        findings:
          type: array
          minItems: 0
          maxItems: 100
          description: An empty list says that nothing was seen. Without it, nobody counted.
          items:
            $ref: '#/components/schemas/Finding'
        shift_id:
          type: string
        version:
          type: integer
          description: From 1; each correction adds one.
          example: 1
        reported_at:
          type: string
          format: date-time
          description: When it was received.
          example: '2026-03-02T21:04:05.120Z'
        reported_by:
          type: string
          description: The key's name.
        differing:
          type: array
          description: Later reports that say otherwise, by authors who had not seen it.
          items:
            $ref: '#/components/schemas/ReportVersion'
        warnings:
          type: array
          description: 'Only in the answer to a PUT. Codes: `hours_over_shift`.'
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - outcome
      - reported_at
      - shift_id
      - version
    ReportBatch:
      type: object
      properties:
        reports:
          type: array
          minItems: 0
          maxItems: 100000
          items:
            $ref: '#/components/schemas/ShiftReport'
      required:
      - reports
      additionalProperties: false
    ReportForm:
      type: object
      properties:
        crimes:
          type: array
          description: What `findings` may name.
          items:
            $ref: '#/components/schemas/Named'
        targets:
          type: array
          description: Where a patrol may have moved to.
          items:
            $ref: '#/components/schemas/ScheduleTarget'
        reasons:
          type: array
          items:
            type: string
            enum:
            - weather
            - road
            - vehicle
            - staff
            - other_duty
            - intelligence
            - other
      required:
      - crimes
      - reasons
      - targets
    ReportHistory:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Report'
      required:
      - items
    ReportRequest:
      type: object
      properties:
        outcome:
          type: string
          enum:
          - done
          - moved
          - missed
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: 'With `moved`: where the patrol went.'
        reason:
          type: string
          enum:
          - weather
          - road
          - vehicle
          - staff
          - other_duty
          - intelligence
          - other
          description: With `moved` or `missed`.
        hours:
          type: number
          minimum: 0.0
          maximum: 25.0
          description: On post. The whole shift by default.
        findings:
          description: An empty list says that nothing was seen. Without it, nobody counted.
          allOf:
          - $ref: '#/components/schemas/ReportRequestFindings'
        seen_version:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: The highest `version` of this shift that its author has seen, or 0. If there is a higher
            one, this report replaces nothing, and is kept in `differing`.
      required:
      - outcome
      additionalProperties: false
    ReportRequestFindings:
      type: array
      minItems: 0
      maxItems: 100
      items:
        $ref: '#/components/schemas/Finding'
    ReportVersion:
      type: object
      properties:
        outcome:
          type: string
          enum:
          - done
          - moved
          - missed
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: 'With `moved`: where the patrol went.'
        reason:
          type: string
          enum:
          - weather
          - road
          - vehicle
          - staff
          - other_duty
          - intelligence
          - other
          description: With `moved` or `missed`.
        hours:
          type: number
          minimum: 0.0
          maximum: 25.0
          description: On post. The whole shift by default.
        findings:
          type: array
          minItems: 0
          maxItems: 100
          description: An empty list says that nothing was seen. Without it, nobody counted.
          items:
            $ref: '#/components/schemas/Finding'
        shift_id:
          type: string
        version:
          type: integer
          description: From 1; each correction adds one.
          example: 1
        reported_at:
          type: string
          format: date-time
          description: When it was received.
          example: '2026-03-02T21:04:05.120Z'
        reported_by:
          type: string
          description: The key's name.
      required:
      - outcome
      - reported_at
      - shift_id
      - version
    ReportsUsed:
      type: object
      properties:
        shifts:
          type: integer
          description: Those done or moved whose findings were counted.
        logged_shifts:
          type: integer
          description: Those of them that come from patrol logs.
        nights:
          type: number
        incidents_also_reported:
          type: integer
          description: Left out of the incident sets, so that they count once.
        crimes:
          type: array
          description: Every crime.
          items:
            $ref: '#/components/schemas/CrimeReports'
        posts:
          type: array
          description: Every post.
          items:
            $ref: '#/components/schemas/PostReports'
      required:
      - crimes
      - incidents_also_reported
      - nights
      - posts
      - shifts
    Review:
      type: object
      properties:
        id:
          type: string
        sector_id:
          type: string
        revision:
          type: integer
          description: Of the orders that were reviewed.
        as_of:
          type: string
          format: date-time
          description: Later reports are not in it.
          example: '2026-03-02T21:04:05.120Z'
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
        nights:
          type: integer
          description: Nights that had orders, and have begun.
        nights_without_orders:
          type: integer
          description: Past nights of these dates that had none.
        crimes:
          type: array
          description: Of the games and the reports.
          items:
            $ref: '#/components/schemas/ReviewedCrime'
        shifts:
          $ref: '#/components/schemas/ShiftTotals'
        reasons:
          type: array
          description: Why shifts were missed or moved, the commonest first.
          items:
            $ref: '#/components/schemas/ReasonCount'
        precincts:
          type: array
          description: A shift counts for both of its precincts.
          items:
            $ref: '#/components/schemas/ReviewedPrecinct'
        targets:
          type: array
          description: A shift counts for the post that it was ordered to.
          items:
            $ref: '#/components/schemas/ReviewedTarget'
        weeks:
          type: array
          description: Those that had shifts.
          items:
            $ref: '#/components/schemas/ReviewedWeek'
        predictability:
          description: Absent with no reports.
          allOf:
          - $ref: '#/components/schemas/Predictability'
        findings:
          type: array
          description: For each night watched, by crime and post.
          items:
            $ref: '#/components/schemas/FindingRate'
        crossings:
          type: array
          description: By crime, what patrols would have seen had they watched every post on every night, but for
            `never_drawn` and nights without orders. Empty if no drawn shift was done and counted.
          items:
            $ref: '#/components/schemas/Crossings'
        all_crossings:
          $ref: '#/components/schemas/Crossings'
        unwatched:
          type: array
          description: Posts that no report has a patrol at.
          items:
            type: string
        never_drawn:
          type: array
          description: The slots of probability 0, by post.
          items:
            $ref: '#/components/schemas/NeverDrawn'
        worth:
          description: Absent with no reports.
          allOf:
          - $ref: '#/components/schemas/Worth'
        comparison:
          description: With incident sets. It does not show cause.
          allOf:
          - $ref: '#/components/schemas/Comparison'
        warnings:
          type: array
          description: What the figures leave out.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - as_of
      - crimes
      - crossings
      - findings
      - first_date
      - id
      - last_date
      - never_drawn
      - nights
      - nights_without_orders
      - precincts
      - reasons
      - revision
      - sector_id
      - shifts
      - targets
      - unwatched
      - warnings
      - weeks
    ReviewPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/ReviewSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    ReviewRequest:
      type: object
      properties:
        first_date:
          type: string
          format: date
          description: The first night.
          example: '2027-03-01'
        last_date:
          type: string
          format: date
          description: The last night.
          example: '2027-03-28'
        incident_set_ids:
          type: array
          minItems: 0
          maxItems: 1000
          description: Adds a `comparison` of before and after.
          items:
            type: string
            minLength: 1
            maxLength: 200
        before_first_date:
          type: string
          format: date
          description: 'Default: as many days before as are reviewed.'
        before_last_date:
          type: string
          format: date
          description: 'Default: the day before `first_date`.'
        max_distance_km:
          type: number
          minimum: 0.0
          description: Incidents farther from every post are not compared. Default 500.
      required:
      - first_date
      - last_date
      additionalProperties: false
    ReviewSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        sector_id:
          type: string
        first_date:
          type: string
          format: date
        last_date:
          type: string
          format: date
      required:
      - created_at
      - first_date
      - id
      - job_id
      - job_status
      - last_date
      - sector_id
    ReviewedCrime:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
      required:
      - id
    ReviewedPrecinct:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        shifts:
          $ref: '#/components/schemas/Tally'
        reasons:
          type: array
          description: The commonest first.
          items:
            $ref: '#/components/schemas/ReasonCount'
      required:
      - id
      - reasons
      - shifts
    ReviewedTarget:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        shifts:
          $ref: '#/components/schemas/Tally'
        reasons:
          type: array
          description: The commonest first.
          items:
            $ref: '#/components/schemas/ReasonCount'
        precinct:
          type: string
        location:
          $ref: '#/components/schemas/Location'
        nights_watched:
          type: number
          description: As reported, with shifts that moved here.
        findings:
          description: Of all crimes, for each night watched.
          allOf:
          - $ref: '#/components/schemas/FindingRate'
      required:
      - id
      - nights_watched
      - precinct
      - reasons
      - shifts
    ReviewedWeek:
      type: object
      properties:
        first_date:
          type: string
          format: date
          description: A Monday.
        shifts:
          $ref: '#/components/schemas/Tally'
        found:
          type: integer
      required:
      - first_date
      - found
      - shifts
    Revision:
      type: object
      properties:
        revision:
          type: integer
          example: 2
        published_at:
          type: string
          format: date-time
          description: When it came into force.
          example: '2026-03-02T21:04:05.120Z'
        published_by:
          type: string
          description: The key's name.
        drafted_by:
          type: string
        note:
          type: string
        draft_id:
          type: string
        schedule_id:
          type: string
        added:
          type: integer
          description: Shifts.
        removed:
          type: integer
          description: Shifts.
        closed:
          type: integer
          description: Closures added.
        lifted:
          type: integer
          description: Closures ended.
      required:
      - added
      - closed
      - draft_id
      - lifted
      - published_at
      - removed
      - revision
    RevisionDetail:
      type: object
      properties:
        revision:
          type: integer
          example: 2
        published_at:
          type: string
          format: date-time
          description: When it came into force.
          example: '2026-03-02T21:04:05.120Z'
        published_by:
          type: string
          description: The key's name.
        drafted_by:
          type: string
        note:
          type: string
        draft_id:
          type: string
        schedule_id:
          type: string
        added:
          type: integer
          description: Shifts.
        removed:
          type: integer
          description: Shifts.
        closed:
          type: integer
          description: Closures added.
        lifted:
          type: integer
          description: Closures ended.
        draft:
          $ref: '#/components/schemas/Draft'
      required:
      - added
      - closed
      - draft
      - draft_id
      - lifted
      - published_at
      - removed
      - revision
    RevisionPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Revision'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    Roster:
      type: object
      properties:
        periods:
          type: array
          minItems: 1
          maxItems: 10000
          items:
            $ref: '#/components/schemas/RosterPeriod'
        shift_spread:
          type: integer
          minimum: 0
          maximum: 6
          description: A pair's shifts in one week may differ from its `shifts` by up to this many. Default 0.
      required:
      - periods
    RosterPatrol:
      type: object
      properties:
        precincts:
          type: array
          minItems: 2
          maxItems: 2
          description: The two precincts, in either order.
          example:
          - P1
          - P2
          items:
            type: string
            minLength: 1
            maxLength: 200
        shifts:
          type: array
          minItems: 0
          maxItems: 250000
          items:
            $ref: '#/components/schemas/RosterShift'
      required:
      - precincts
      - shifts
    RosterPeriod:
      type: object
      properties:
        number:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: 'Names the period in `violations`. Default: its position.'
        patrols:
          type: array
          minItems: 0
          maxItems: 50000
          items:
            $ref: '#/components/schemas/RosterPatrol'
      required:
      - patrols
    RosterReview:
      type: object
      properties:
        period_count:
          type: integer
        violation_count:
          type: integer
          description: All of them, listed or not.
        violations:
          type: array
          description: The first 1,000, period by period.
          items:
            $ref: '#/components/schemas/Violation'
      required:
      - period_count
      - violation_count
      - violations
    RosterShift:
      type: object
      properties:
        target:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Needed when the game has `days`.
      required:
      - target
    Rule:
      type: object
      properties:
        type:
          type: string
          enum:
          - forbid
          - require
          description: '`forbid`: no shift on the selected slots. `require`: at least one.'
        name:
          type: string
          minLength: 0
          maxLength: 1000
        pairing:
          type: array
          minItems: 2
          maxItems: 2
          description: Whom it binds; absent means all. `require` needs a fixed one.
          example:
          - P1
          - P2
          items:
            type: string
            minLength: 1
            maxLength: 200
        targets:
          type: array
          minItems: 1
          maxItems: 200000
          description: Absent means all.
          items:
            type: string
            minLength: 1
            maxLength: 200
        days:
          type: array
          minItems: 1
          maxItems: 7
          description: Absent means all.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
      required:
      - type
    Schedule:
      type: object
      properties:
        id:
          type: string
        game_id:
          type: string
        created_at:
          type: string
          format: date-time
        name:
          type: string
          description: The game's name.
        days:
          type: array
          description: The game's days. With them, a period is a week.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        method:
          type: string
          enum:
          - exact
          - two_stage
        period_count:
          type: integer
          description: In the whole schedule.
          example: 4
        pairing_periods:
          type: integer
          example: 1
        shift_spread:
          type: integer
          description: As asked for.
          example: 0
        start_date:
          type: string
          format: date
        timezone:
          type: string
          example: America/Santiago
        shift_start:
          type: string
          example: '22:00'
        shift_end:
          type: string
          example: 04:00
        seed:
          type: integer
          description: As given. Absent for readers, and when filtered by precinct.
          format: int64
        accuracy:
          $ref: '#/components/schemas/Accuracy'
        warnings:
          type: array
          description: 'Codes: `patterned_draw`.'
          items:
            $ref: '#/components/schemas/Notice'
        precincts:
          type: array
          description: Those that appear in `periods`.
          items:
            $ref: '#/components/schemas/SchedulePrecinct'
        targets:
          type: array
          description: Those that appear in `periods`.
          items:
            $ref: '#/components/schemas/ScheduleTarget'
        periods:
          type: array
          description: Those within the dates asked for.
          items:
            $ref: '#/components/schemas/Period'
      required:
      - created_at
      - game_id
      - id
      - method
      - pairing_periods
      - period_count
      - periods
      - precincts
      - shift_end
      - shift_start
      - targets
      - timezone
    ScheduleLocation:
      type: object
      properties:
        lat:
          type: number
          example: -18.2
        lon:
          type: number
          example: -69.3
      required:
      - lat
      - lon
    ScheduleOptions:
      type: object
      properties:
        periods:
          type: integer
          minimum: 1
          maximum: 10000
          description: Weeks if the game has `days`, else nights. Default 1.
          example: 4
        pairing_periods:
          type: integer
          minimum: 1
          maximum: 10000
          description: Periods for which the drawn pairs are kept. Default 1.
        shift_spread:
          type: integer
          minimum: 0
          maximum: 6
          description: A pair's shifts in one week may differ from its `shifts` by up to this many. Default 0.
        method:
          type: string
          enum:
          - exact
          - two_stage
          description: '`exact` (default), or the paper''s approximate `two_stage`.'
        seed:
          type: integer
          minimum: 0
          maximum: 9223372036854775807
          description: Makes the draw repeatable, also by anyone who guesses it. Leave it out for real patrols.
          format: int64
        start_date:
          type: string
          format: date
          x-minimum: '1980-01-01'
          x-maximum: '2999-12-31'
          description: The first date, from 1980 to 2999. Gives shifts their times.
          example: '2027-03-01'
        timezone:
          type: string
          description: An IANA name. Default UTC.
          example: America/Santiago
        shift_start:
          type: string
          maxLength: 5
          pattern: ^([01][0-9]|2[0-3]):[0-5][0-9]$
          description: Local time. Default 22:00.
          example: '22:00'
        shift_end:
          type: string
          maxLength: 5
          pattern: ^([01][0-9]|2[0-3]):[0-5][0-9]$
          description: Local time, on the next date unless after the start. Default 04:00.
          example: 04:00
      additionalProperties: false
    SchedulePage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/ScheduleSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    SchedulePrecinct:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        location:
          $ref: '#/components/schemas/ScheduleLocation'
      required:
      - id
    ScheduleSummary:
      type: object
      properties:
        id:
          type: string
        game_id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        name:
          type: string
          description: The game's name.
        days:
          type: array
          description: The game's days. With them, a period is a week.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        method:
          type: string
          enum:
          - exact
          - two_stage
        period_count:
          type: integer
          description: In the whole schedule.
          example: 4
        pairing_periods:
          type: integer
          example: 1
        shift_spread:
          type: integer
          description: As asked for.
          example: 0
        start_date:
          type: string
          format: date
        timezone:
          type: string
          example: America/Santiago
        shift_start:
          type: string
          example: '22:00'
        shift_end:
          type: string
          example: 04:00
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
      required:
      - created_at
      - game_id
      - id
      - job_id
      - job_status
      - method
      - pairing_periods
      - period_count
      - shift_end
      - shift_start
      - timezone
    ScheduleTarget:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        location:
          $ref: '#/components/schemas/ScheduleLocation'
        precinct:
          type: string
        directions:
          type: string
      required:
      - id
      - precinct
    Score:
      type: object
      properties:
        defender_value:
          type: number
          description: The police's expected payoff against the game's own attackers, as in its solution.
        best_response_value:
          type: number
          description: The police's expected payoff if each type takes his best slot, breaking ties for the police.
        worst_tie_value:
          type: number
          description: The police's expected payoff if each type takes his best slot, breaking ties against the
            police.
        tolerant_value:
          type: number
          description: The police's expected payoff if each type takes the worst slot for the police within his
            tolerance.
        logit_value:
          type: number
          description: The police's expected payoff if each type picks at random, favouring the slots that pay him
            more.
        likeliest_crossings:
          type: array
          description: Each type's 5 best slots, best first.
          items:
            $ref: '#/components/schemas/Crossing'
        least_guarded:
          type: array
          description: 10 slots; among equals, the riskiest first.
          items:
            $ref: '#/components/schemas/WeakSlot'
        coverage:
          type: array
          description: Every slot.
          items:
            $ref: '#/components/schemas/SlotCoverage'
      required:
      - best_response_value
      - coverage
      - defender_value
      - least_guarded
      - likeliest_crossings
      - logit_value
      - tolerant_value
      - worst_tie_value
    Sector:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          example: Arica y Parinacota
        notice_days:
          type: integer
          minimum: 0
          maximum: 3660
          description: The sector's keys see shifts only up to so many days after today.
          example: 7
        callback_url:
          type: string
          maxLength: 2000
          description: Gets a signed notice of each revision. The operator must have listed its host.
        auto_draft:
          type: boolean
          description: When its orders are `running_out`, next month is drafted. A planner still publishes.
        id:
          type: string
        timezone:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was created.
          example: '2026-03-02T21:04:05.120Z'
        revision:
          type: integer
          description: 0 until a draft is published.
        today:
          type: string
          format: date
          description: In its time zone, by the service's clock.
        first_date:
          type: string
          format: date
          description: The first date that has orders.
        last_date:
          type: string
          format: date
          description: The last date that has orders.
        nights_left:
          type: integer
          description: From today until a night has no orders.
        gap:
          description: The next nights to plan, if later ones have orders.
          allOf:
          - $ref: '#/components/schemas/PlanRequest'
        running_out:
          type: boolean
          description: True with 7 `nights_left`, or fewer.
        setup_version:
          type: integer
          description: How often its setup has been changed.
        closures:
          type: array
          description: Those that are not lifted, past ones too.
          items:
            $ref: '#/components/schemas/Closure'
        source:
          $ref: '#/components/schemas/Source'
      required:
      - created_at
      - id
      - revision
      - timezone
      - today
    SectorChange:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          example: Arica y Parinacota
        notice_days:
          type: integer
          minimum: 0
          maximum: 3660
          description: The sector's keys see shifts only up to so many days after today.
          example: 7
        callback_url:
          type: string
          maxLength: 2000
          description: Gets a signed notice of each revision. The operator must have listed its host.
        auto_draft:
          type: boolean
          description: When its orders are `running_out`, next month is drafted. A planner still publishes.
        remove:
          type: array
          minItems: 0
          maxItems: 4
          description: The settings to do without.
          items:
            type: string
            enum:
            - name
            - notice_days
            - callback_url
            - auto_draft
      additionalProperties: false
    SectorOverview:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        shifts_tonight:
          type: integer
          description: Those that start today, or are under way.
        ordered:
          type: integer
          description: Shifts that ended in the last 28 nights.
        done:
          type: integer
          description: Those of them that were done as ordered.
        unreported:
          type: integer
        findings:
          type: integer
          description: On those shifts, of all crimes.
        orders_end:
          type: string
          format: date
          description: The last night before the orders end, or break off.
        running_out:
          type: boolean
        drafts_waiting:
          type: integer
          description: That could be published as they are.
        precincts_unaware:
          type: integer
          description: That have not seen a change.
        notices_failing:
          type: integer
          description: Contacts whose last notice has not arrived.
      required:
      - done
      - drafts_waiting
      - findings
      - id
      - notices_failing
      - ordered
      - precincts_unaware
      - running_out
      - shifts_tonight
      - unreported
    SectorOverviewPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/SectorOverview'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    SectorPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/Sector'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    SectorPlaces:
      type: object
      properties:
        precincts:
          type: array
          description: Those of every game that was published.
          items:
            $ref: '#/components/schemas/SchedulePrecinct'
        targets:
          type: array
          description: Likewise.
          items:
            $ref: '#/components/schemas/ScheduleTarget'
      required:
      - precincts
      - targets
    SectorRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          example: Arica y Parinacota
        notice_days:
          type: integer
          minimum: 0
          maximum: 3660
          description: The sector's keys see shifts only up to so many days after today.
          example: 7
        callback_url:
          type: string
          maxLength: 2000
          description: Gets a signed notice of each revision. The operator must have listed its host.
        auto_draft:
          type: boolean
          description: When its orders are `running_out`, next month is drafted. A planner still publishes.
        id:
          type: string
          minLength: 1
          maxLength: 64
          pattern: ^[A-Za-z0-9][A-Za-z0-9._-]*$
          example: north
        timezone:
          type: string
          description: An IANA name. It decides what today is.
          example: America/Santiago
      required:
      - id
      - timezone
      additionalProperties: false
    SectorSettings:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
          example: Arica y Parinacota
        notice_days:
          type: integer
          minimum: 0
          maximum: 3660
          description: The sector's keys see shifts only up to so many days after today.
          example: 7
        callback_url:
          type: string
          maxLength: 2000
          description: Gets a signed notice of each revision. The operator must have listed its host.
        auto_draft:
          type: boolean
          description: When its orders are `running_out`, next month is drafted. A planner still publishes.
      additionalProperties: false
    SectorStations:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        precincts:
          type: array
          description: Those of its orders and its setup.
          items:
            $ref: '#/components/schemas/Station'
      required:
      - id
      - precincts
    Sensitivity:
      type: object
      properties:
        id:
          type: string
        estimate_id:
          type: string
        parameters:
          $ref: '#/components/schemas/SensitivityParameters'
        base:
          $ref: '#/components/schemas/BasePlan'
        variants:
          type: array
          description: Those of lambda first, then those of the clusters.
          items:
            $ref: '#/components/schemas/Variant'
        farthest_rationality_variant:
          type: integer
          description: 'The paper''s lambda*: an index in `variants`.'
        farthest_clusters_variant:
          type: integer
          description: 'The paper''s h*: an index in `variants`.'
        max_distance:
          type: number
        max_loss:
          type: number
      required:
      - base
      - estimate_id
      - id
      - max_distance
      - max_loss
      - parameters
      - variants
    SensitivityPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/SensitivitySummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    SensitivityParameters:
      type: object
      properties:
        rationality_factors:
          description: Multiples of the estimate's lambda to try. Default 0.5, 0.75, 1.25 and 1.5.
          allOf:
          - $ref: '#/components/schemas/SensitivityParametersRationalityFactors'
        cluster_range:
          type: integer
          minimum: 0
          maximum: 10
          description: Each crime's h moves this far either way. Default 3.
        cluster_grid:
          type: string
          enum:
          - product
          - one_at_a_time
          description: '`product` (default): every combination. `one_at_a_time`: one crime''s h changes.'
    SensitivityParametersRationalityFactors:
      type: array
      minItems: 0
      maxItems: 100
      items:
        type: number
        minimum: 0.0
        maximum: 1000000.0
    SensitivitySummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        estimate_id:
          type: string
        variant_count:
          type: integer
        max_distance:
          type: number
        max_loss:
          type: number
      required:
      - created_at
      - estimate_id
      - id
      - job_id
      - job_status
      - variant_count
    Setup:
      type: object
      properties:
        region:
          description: With the pairs, rules and floors in force.
          allOf:
          - $ref: '#/components/schemas/Region'
        game:
          description: In place of `region`, where payoffs are not learned.
          allOf:
          - $ref: '#/components/schemas/Game'
        incident_set_ids:
          type: array
          minItems: 0
          maxItems: 1000
          description: The arrest files.
          items:
            type: string
            minLength: 1
            maxLength: 200
        parameters:
          description: Of each month's estimate.
          allOf:
          - $ref: '#/components/schemas/SetupParameters'
        payoff_edits:
          type: array
          minItems: 0
          maxItems: 2000000
          description: They replace what is estimated.
          items:
            $ref: '#/components/schemas/PayoffEdit'
        suggest:
          description: 'What Ronda is to fill in where it is not given. Default: tolerances and floors.'
          allOf:
          - $ref: '#/components/schemas/SetupSuggest'
        drawing:
          $ref: '#/components/schemas/Drawing'
    SetupChange:
      type: object
      properties:
        version:
          type: integer
          description: The sector's `setup_version` after it.
        changed_at:
          type: string
          format: date-time
          description: When it was stored.
          example: '2026-03-02T21:04:05.120Z'
        changed_by:
          type: string
          description: The key's name.
        from_orders:
          type: boolean
          description: The setup went back to that of the orders.
        differences:
          type: array
          description: The first 200.
          items:
            $ref: '#/components/schemas/Difference'
        difference_count:
          type: integer
      required:
      - changed_at
      - difference_count
      - differences
      - from_orders
      - version
    SetupChangePage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/SetupChange'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    SetupParameters:
      type: object
      properties:
        first_date:
          type: string
          format: date
          description: Only the incidents and reports of this date or later.
        last_date:
          type: string
          format: date
          description: Only the incidents and reports of this date or earlier.
        rationality:
          type: number
          minimum: 0.0
          maximum: 1.0e+300
          description: 'The paper''s lambda: 0 spreads the flow evenly. Default 50.'
          example: 50.0
        clusters:
          type: integer
          minimum: 1
          maximum: 100
          description: 'The paper''s h: destinations for each crime. Default 6.'
          example: 6
        crime_clusters:
          type: object
          description: Replaces `clusters` for a crime.
          additionalProperties:
            type: integer
            minimum: 1
            maximum: 100
        half_life_days:
          type: number
          minimum: 0.01
          maximum: 1000000000.0
          description: 'An arrest this much older than the latest counts half. Default: with `flow` all count alike,
            and `learned` chooses.'
        weekday_weights:
          type: boolean
          description: Learn payoffs by day from the dates. The region needs `days`. Default false.
        weekdays_by_evidence:
          type: boolean
          description: Weigh the days only as far as the dates show more than chance. `weekday_weights` comes first.
            Default false, but true in a setup.
        weekday_smoothing:
          type: number
          minimum: 0.0
          maximum: 1000000000.0
          description: Arrests added to every weekday before they are compared. Default 10.
        max_distance_km:
          type: number
          minimum: 0.0
          maximum: 25000.0
          description: 'Arrests farther than this from every post are left out. Default: from the data.'
        seed:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: For k-means and cross-validation. Default 0.
        patrol_log_ids:
          description: 'With `learned`: also learn from these logs.'
          allOf:
          - $ref: '#/components/schemas/SetupParametersPatrolLogIds'
        method:
          type: string
          enum:
          - flow
          - learned
          description: '`learned` (default) also uses the sector''s reports. `flow` does not.'
    SetupParametersPatrolLogIds:
      type: array
      minItems: 0
      maxItems: 20
      items:
        type: string
        minLength: 1
        maxLength: 200
    SetupSuggest:
      type: array
      minItems: 0
      maxItems: 3
      items:
        type: string
        enum:
        - tolerances
        - floors
        - duty
    Shift:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
        date:
          type: string
          format: date
          description: The local date on which it starts, if the schedule has dates.
        starts_at:
          type: string
          format: date-time
          example: '2027-03-01T22:00:00-03:00'
        ends_at:
          type: string
          format: date-time
          example: '2027-03-02T04:00:00-03:00'
      required:
      - target
    ShiftFeature:
      type: object
      properties:
        type:
          type: string
          enum:
          - Feature
        id:
          type: string
          description: The shift's UID, as in the calendar.
        geometry:
          type: object
          description: A Point, or null if the target has no location.
          additionalProperties: {}
          nullable: true
        properties:
          type: object
          description: Named as the CSV's columns.
          additionalProperties: {}
      required:
      - geometry
      - id
      - properties
      - type
    ShiftFeatureCollection:
      type: object
      properties:
        type:
          type: string
          enum:
          - FeatureCollection
        features:
          type: array
          description: One for each shift.
          items:
            $ref: '#/components/schemas/ShiftFeature'
      required:
      - features
      - type
    ShiftReport:
      type: object
      properties:
        outcome:
          type: string
          enum:
          - done
          - moved
          - missed
        target:
          type: string
          minLength: 1
          maxLength: 200
          description: 'With `moved`: where the patrol went.'
        reason:
          type: string
          enum:
          - weather
          - road
          - vehicle
          - staff
          - other_duty
          - intelligence
          - other
          description: With `moved` or `missed`.
        hours:
          type: number
          minimum: 0.0
          maximum: 25.0
          description: On post. The whole shift by default.
        findings:
          description: An empty list says that nothing was seen. Without it, nobody counted.
          allOf:
          - $ref: '#/components/schemas/ShiftReportFindings'
        seen_version:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: The highest `version` of this shift that its author has seen, or 0. If there is a higher
            one, this report replaces nothing, and is kept in `differing`.
        shift_id:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - outcome
      - shift_id
      additionalProperties: false
    ShiftReportFindings:
      type: array
      minItems: 0
      maxItems: 100
      items:
        $ref: '#/components/schemas/Finding'
    ShiftTotals:
      type: object
      properties:
        ordered:
          type: integer
          description: 'Shifts in force that have begun: the sum of the next four.'
        done:
          type: integer
        moved:
          type: integer
        missed:
          type: integer
        unreported:
          type: integer
        shortened:
          type: integer
          description: Of those done or moved, those with fewer hours than ordered.
        uncounted:
          type: integer
          description: Of those done or moved, those whose report has no `findings`.
        cancelled:
          type: integer
          description: Drawn, and then cancelled or moved by a planner. They are not in `ordered`.
        upcoming:
          type: integer
          description: Not yet begun. They are not in `ordered`.
      required:
      - cancelled
      - done
      - missed
      - moved
      - ordered
      - shortened
      - uncounted
      - unreported
      - upcoming
    Shortfall:
      type: object
      properties:
        pointer:
          type: string
          description: The game's field.
          example: /min_coverage
        precinct:
          type: string
        target:
          type: string
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
        limit:
          type: number
          description: What that field asks for.
        share:
          type: number
          description: The plan's coverage of the slot, or its duty.
      required:
      - limit
      - pointer
      - share
    Sketch:
      type: object
      properties:
        reach_km:
          type: number
          description: From the centre to each side.
        scale_km:
          type: number
          description: A round length for its scale bar.
        roads:
          type: array
          description: Lines of points, each as km east and km north.
          items:
            type: array
            items:
              type: array
              items:
                type: number
        stations:
          type: array
          description: Those of the pair that are on the map.
          items:
            $ref: '#/components/schemas/SketchedStation'
      required:
      - reach_km
      - roads
      - scale_km
      - stations
    SketchedStation:
      type: object
      properties:
        name:
          type: string
        east_km:
          type: number
        north_km:
          type: number
      required:
      - east_km
      - name
      - north_km
    SkipReason:
      type: object
      properties:
        code:
          type: string
          enum:
          - no_coordinates
          - unreadable_coordinates
          - coordinates_out_of_range
          - projected_coordinates
          - zero_coordinates
          - placeholder_coordinates
          - outside_crs
          - not_a_point
          - no_crime
          - extra_cells
        reason:
          type: string
        count:
          type: integer
      required:
      - code
      - count
      - reason
    SkipReasonRows:
      type: object
      properties:
        code:
          type: string
          enum:
          - no_coordinates
          - unreadable_coordinates
          - coordinates_out_of_range
          - projected_coordinates
          - zero_coordinates
          - placeholder_coordinates
          - outside_crs
          - not_a_point
          - no_crime
          - extra_cells
        reason:
          type: string
        count:
          type: integer
        rows:
          type: array
          items:
            type: integer
      required:
      - code
      - count
      - reason
      - rows
    SkippedRow:
      type: object
      properties:
        code:
          type: string
          enum:
          - no_coordinates
          - unreadable_coordinates
          - coordinates_out_of_range
          - projected_coordinates
          - zero_coordinates
          - placeholder_coordinates
          - outside_crs
          - not_a_point
          - no_crime
          - extra_cells
        reason:
          type: string
        row:
          type: integer
          description: As a spreadsheet numbers it; a feature's, from 1.
      required:
      - code
      - reason
      - row
    SkippedRows:
      type: object
      properties:
        reasons:
          type: array
          description: Every skipped row, under its reason.
          items:
            $ref: '#/components/schemas/SkipReasonRows'
      required:
      - reasons
    Slot:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
      required:
      - target
    SlotCoverage:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
        probability:
          type: number
          description: That the slot is guarded.
          example: 0.67
      required:
      - probability
      - target
    Solution:
      type: object
      properties:
        game_id:
          type: string
        status:
          type: string
          enum:
          - optimal
          - feasible
          description: '`optimal`: proven, within the gap. `feasible`: legal, but the solve stopped early.'
        defender_value:
          type: number
          description: The police's expected payoff.
          example: -3.7
        bound:
          type: number
          description: No legal plan is worth more.
          example: -3.7
        worst_case_value:
          type: number
          description: The value if attackers break ties against the police.
          example: -4.2
        value_without_rules:
          type: number
          description: The value with `rules` left out. Absent if there are none, or if time ran out.
        value_without_floors:
          type: number
          description: The value with every `min_coverage` left out. Absent likewise.
        value_without_duty:
          type: number
          description: The value with every `min_duty` and `max_duty` left out. Absent likewise.
        suggested_tolerance:
          type: number
          description: An `attacker_tolerance` to solve with instead, given when the plan is fragile.
        coverage:
          type: array
          description: Every slot.
          items:
            $ref: '#/components/schemas/SlotCoverage'
        pairings:
          type: array
          description: Every pairing.
          items:
            $ref: '#/components/schemas/PairingProbability'
        duty:
          type: array
          description: Every precinct. Absent from some solutions stored before 1.0.
          items:
            $ref: '#/components/schemas/PrecinctDuty'
        attacks:
          type: array
          description: Where each type crosses.
          items:
            $ref: '#/components/schemas/Attack'
        warnings:
          type: array
          description: 'Codes: `certain_shift`, `unguardable_target`, `unusable_pairing`, `fragile_plan`, `bound_eased`.'
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - attacks
      - bound
      - coverage
      - defender_value
      - game_id
      - pairings
      - status
      - warnings
      - worst_case_value
    SolverOptions:
      type: object
      properties:
        formulation:
          type: string
          enum:
          - auto
          - bp
          - d2
          description: '`auto` (default), or the paper''s `bp` or `d2` as printed.'
        time_limit_seconds:
          type: number
          minimum: 0.0
          maximum: 86400.0
          description: Past it, the best plan so far is returned as `feasible`. Default 300.
        gap:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: How far below the bound, relatively, an `optimal` value may lie. Default 0.0001.
        ease_bounds:
          type: boolean
          description: A floor or a duty that cannot be met becomes the nearest that can, in the stored game too.
            Default false, or true where one is suggested.
    Source:
      type: object
      properties:
        schedule_id:
          type: string
        game_id:
          type: string
        region_id:
          type: string
        estimate_id:
          type: string
        options:
          $ref: '#/components/schemas/SourceOptions'
      required:
      - game_id
      - options
      - schedule_id
    SourceOptions:
      type: object
      properties:
        periods:
          type: integer
        pairing_periods:
          type: integer
        shift_spread:
          type: integer
        method:
          type: string
          enum:
          - exact
          - two_stage
        start_date:
          type: string
          format: date
        timezone:
          type: string
        shift_start:
          type: string
        shift_end:
          type: string
      required:
      - method
      - pairing_periods
      - periods
      - shift_end
      - shift_start
      - start_date
      - timezone
    Station:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
      required:
      - id
    StoredRegion:
      type: object
      properties:
        name:
          type: string
          minLength: 0
          maxLength: 1000
        precincts:
          type: array
          minItems: 2
          maxItems: 50000
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Pairing'
        patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: Exactly this many disjoint pairs go out.
        targets:
          type: array
          minItems: 1
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Post'
        days:
          type: array
          minItems: 1
          maxItems: 7
          description: Makes a period a week, and a slot a target on a day.
          items:
            type: string
            enum:
            - mon
            - tue
            - wed
            - thu
            - fri
            - sat
            - sun
        scope:
          type: string
          enum:
          - border
          - pairing
          description: '`border` (default): each type picks one slot anywhere. `pairing`: every patrol is fixed,
            each pair is its own game, and the value is their sum.'
        rules:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/Rule'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Every slot is guarded at least this often, unless no legal plan reaches it. Default 0.
        attacker_tolerance:
          type: number
          minimum: 0.0
          maximum: 1.0e+100
          description: Each type may take any slot that pays him less than this much below his best, and takes the
            worst of those for the police. Default 0, the strong Stackelberg equilibrium.
        solver:
          $ref: '#/components/schemas/SolverOptions'
        id:
          type: string
          minLength: 1
          maxLength: 200
        crimes:
          type: array
          minItems: 1
          maxItems: 100
          items:
            $ref: '#/components/schemas/Crime'
        roads:
          type: object
          description: A GeoJSON FeatureCollection of lines, clipped to each watched area. A `crs` member is obeyed.
            Points and polygons are dropped, and counted in the member `passed_over`.
          additionalProperties: {}
      required:
      - crimes
      - id
      - pairings
      - patrols
      - precincts
      - targets
    Strategy:
      type: object
      properties:
        matchings:
          type: array
          description: A mixture of the pairs that go out.
          items:
            $ref: '#/components/schemas/Matching'
        pairings:
          type: array
          description: The plans of every pair in those.
          items:
            $ref: '#/components/schemas/PairPlans'
        seeded_draws:
          type: string
          enum:
          - greatest_entropy
          description: Absent if an earlier release solved it. A seed then draws what it drew there.
      required:
      - matchings
      - pairings
    SuggestedBounds:
      type: object
      properties:
        min_coverage:
          type: number
          description: 25% of the even coverage.
        duty:
          description: Absent if no precinct could stay at home.
          allOf:
          - $ref: '#/components/schemas/SuggestedDuty'
      required:
      - min_coverage
    SuggestedDuty:
      type: object
      properties:
        precincts:
          type: array
          description: Those of the free pairs.
          items:
            type: string
        min_duty:
          type: number
          description: 25% below the even duty.
        max_duty:
          type: number
          description: 25% of the way from it to 1.
      required:
      - max_duty
      - min_duty
      - precincts
    SuggestedTolerance:
      type: object
      properties:
        attacker:
          type: string
          example: drugs
        tolerance:
          type: number
          description: 0.5% of his payoff scale.
          example: 0.2
      required:
      - attacker
      - tolerance
    SuggestedTolerances:
      type: object
      properties:
        attackers:
          type: array
          description: In the game's order.
          items:
            $ref: '#/components/schemas/SuggestedTolerance'
      required:
      - attackers
    Tally:
      type: object
      properties:
        ordered:
          type: integer
          description: 'Shifts in force that have begun: the sum of the next four.'
        done:
          type: integer
        moved:
          type: integer
        missed:
          type: integer
        unreported:
          type: integer
      required:
      - done
      - missed
      - moved
      - ordered
      - unreported
    Target:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 200
        precinct:
          type: string
          minLength: 1
          maxLength: 200
        name:
          type: string
          minLength: 0
          maxLength: 1000
        location:
          $ref: '#/components/schemas/Location'
        min_coverage:
          type: number
          minimum: 0.0
          maximum: 1.0
          description: Replaces the game's `min_coverage` for this target's slots.
        directions:
          type: string
          minLength: 0
          maxLength: 300
          description: For the patrol that is sent here.
          example: 4x4 only
      required:
      - id
      - precinct
    Travel:
      type: object
      properties:
        pairs:
          type: array
          description: One for each pairing, in their order.
          items:
            $ref: '#/components/schemas/PairTravel'
        suggested_max_travel_km:
          type: number
          description: It leaves every post to some pair.
        patrols:
          type: integer
          description: As asked, or fewer if too few pairs are left.
        rules:
          type: array
          description: The request's, with those of `max_travel_km` in place of an earlier limit's.
          items:
            $ref: '#/components/schemas/Rule'
        warnings:
          type: array
          description: Of pairs that are far apart or forced, and of posts out of reach.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - pairs
      - patrols
      - rules
      - warnings
    TravelRequest:
      type: object
      properties:
        max_travel_km:
          type: number
          minimum: 0.1
          maximum: 20000.0
          description: The farthest that a precinct travels to a post. Rules named `> 80 km` hold pairs to it.
        precincts:
          type: array
          minItems: 0
          maxItems: 2000
          items:
            $ref: '#/components/schemas/Precinct'
        pairings:
          type: array
          minItems: 0
          maxItems: 200000
          items:
            $ref: '#/components/schemas/Pairing'
        targets:
          type: array
          minItems: 0
          maxItems: 20000
          items:
            $ref: '#/components/schemas/Post'
        patrols:
          type: integer
          minimum: 1
          maximum: 2000
          description: 'Default: as many as can go out at once.'
        rules:
          type: array
          minItems: 0
          maxItems: 10000
          items:
            $ref: '#/components/schemas/Rule'
        roads:
          type: object
          additionalProperties: {}
      required:
      - pairings
      - precincts
      - targets
      additionalProperties: false
    UnseenChanges:
      type: object
      properties:
        precinct:
          type: string
        name:
          type: string
        changes:
          type: integer
          description: Shifts added or removed, within its notice.
        first_starts_at:
          type: string
          format: date-time
          description: When the soonest of them starts.
          example: '2026-03-02T21:04:05.120Z'
        seen_revision:
          type: integer
          description: The last that it has seen.
        seen_by:
          type: string
        seen_at:
          type: string
          format: date-time
          description: When that was.
          example: '2026-03-02T21:04:05.120Z'
      required:
      - changes
      - first_starts_at
      - precinct
    UnseenChangesPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/UnseenChanges'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    Update:
      type: object
      properties:
        region:
          $ref: '#/components/schemas/Region'
        matches:
          type: array
          description: The places that keep their ids, though they were renamed or moved.
          items:
            $ref: '#/components/schemas/Match'
        questions:
          type: array
          description: Precincts that are not clear. Ask a person, and send the request again with `answers`.
          items:
            $ref: '#/components/schemas/Question'
        added:
          type: array
          description: Those that the region lacked.
          items:
            $ref: '#/components/schemas/NamedPlace'
        retired:
          type: array
          description: Those that it no longer has.
          items:
            $ref: '#/components/schemas/NamedPlace'
        warnings:
          type: array
          description: What else had to change, and what deserves a second look.
          items:
            $ref: '#/components/schemas/Notice'
      required:
      - added
      - matches
      - questions
      - region
      - retired
      - warnings
    UpdateRequest:
      type: object
      properties:
        max_travel_km:
          type: number
          minimum: 0.1
          maximum: 20000.0
          description: The farthest that a precinct travels to a post. Rules named `> 80 km` hold pairs to it.
        answers:
          type: array
          minItems: 0
          maxItems: 20000
          description: To the `questions`.
          items:
            $ref: '#/components/schemas/Answer'
        new_posts:
          type: array
          minItems: 0
          maxItems: 20000
          description: The `id_in_file` of each match that is wrong.
          items:
            type: string
            minLength: 1
            maxLength: 200
        new_stations:
          type: array
          minItems: 0
          maxItems: 20000
          description: Likewise.
          items:
            type: string
            minLength: 1
            maxLength: 200
        region:
          $ref: '#/components/schemas/Region'
        layer_ids:
          type: array
          minItems: 0
          maxItems: 20
          description: Of posts, precincts (`stations`) or roads. Each kind replaces the region's.
          items:
            type: string
            minLength: 1
            maxLength: 200
        retire:
          type: array
          minItems: 0
          maxItems: 200000
          description: Ids of posts to leave out.
          items:
            type: string
            minLength: 1
            maxLength: 200
      required:
      - region
      additionalProperties: false
    Validity:
      type: object
      properties:
        valid:
          type: boolean
          description: 'Always true: a faulty game gets a 422.'
      required:
      - valid
    Variant:
      type: object
      properties:
        rationality:
          type: number
        crime_clusters:
          type: object
          additionalProperties:
            type: integer
        status:
          type: string
          enum:
          - optimal
          - feasible
          description: Of its solve.
        defender_value:
          type: number
          description: Of the best plan for these payoffs.
        varies:
          type: string
          enum:
          - rationality
          - clusters
        base_plan_value:
          type: number
          description: Of the base plan, were this variant true.
        loss:
          type: number
          description: '`defender_value` less `base_plan_value`; at least 0.'
        distance:
          type: number
          description: Euclidean, between its coverage and the base's.
        coverage:
          type: array
          description: In the order of `base.coverage`.
          items:
            type: number
      required:
      - base_plan_value
      - coverage
      - crime_clusters
      - defender_value
      - distance
      - loss
      - rationality
      - status
      - varies
    Violation:
      type: object
      properties:
        code:
          type: string
          enum:
          - rule_broken
          - wrong_number_of_patrols
          - precinct_in_two_pairs
          - fixed_pair_missing
          - pairing_not_allowed
          - wrong_number_of_shifts
          - target_out_of_reach
          - two_shifts_at_once
        detail:
          type: string
        period:
          type: integer
        pairing:
          type: array
          description: The pair at fault.
          items:
            type: string
        pointer:
          type: string
          description: The part of the game that is broken.
          example: /rules/0
        rule:
          type: string
          description: The rule's `name`.
        precinct:
          type: string
          description: The first precinct that is in two pairs.
        target:
          type: string
          description: Of the first shift at fault.
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
      required:
      - code
      - detail
      - period
    WeakSlot:
      type: object
      properties:
        target:
          type: string
          example: T1
        day:
          type: string
          enum:
          - mon
          - tue
          - wed
          - thu
          - fri
          - sat
          - sun
          description: Present when the game has `days`.
        coverage:
          type: number
        risk:
          type: number
          description: The loss that a patrol prevents if he crosses here.
      required:
      - coverage
      - risk
      - target
    WhatIf:
      type: object
      properties:
        id:
          type: string
        game_id:
          type: string
        patrols:
          type: integer
          description: The game's own number.
        points:
          type: array
          description: One for each number of patrols, rising.
          items:
            $ref: '#/components/schemas/WhatIfPoint'
        extra_shifts:
          type: array
          description: If asked for. The most helpful first.
          items:
            $ref: '#/components/schemas/ExtraShift'
      required:
      - game_id
      - id
      - patrols
      - points
    WhatIfPage:
      type: object
      properties:
        items:
          type: array
          description: Newest first.
          items:
            $ref: '#/components/schemas/WhatIfSummary'
        next_cursor:
          type: string
          description: Pass it as `cursor`. Absent on the last page.
      required:
      - items
    WhatIfPoint:
      type: object
      properties:
        patrols:
          type: integer
        status:
          type: string
          enum:
          - optimal
          - feasible
          - unstaffable
          - unsolved
          description: '`optimal` or `feasible`, as of a solution. `unstaffable`: see `reason`. `unsolved`: the
            job was stopped first.'
        defender_value:
          type: number
        bound:
          type: number
          description: No legal plan with this many patrols is worth more.
        worst_case_value:
          type: number
          description: The value if attackers break ties against the police.
        gain:
          type: number
          description: The value less that of the point before, if both have one.
        reason:
          type: string
          enum:
          - fewer_than_fixed_pairs
          - too_few_disjoint_pairs
          - scope_needs_fixed_pairs
          - floors_or_duty_unmet
          description: Why this many patrols cannot go out.
        detail:
          type: string
          description: The reason in words.
      required:
      - patrols
      - status
    WhatIfRequest:
      type: object
      properties:
        min_patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: 'Default: 2 fewer than the game has.'
        max_patrols:
          type: integer
          minimum: 1
          maximum: 50000
          description: 'Default: 2 more than the game has. 100 points at most.'
        extra_shifts:
          type: integer
          minimum: 0
          maximum: 100
          description: Also try one shift more for so many precincts, in turn. The game must be solved.
        time_limit_seconds:
          type: number
          minimum: 0.0
          maximum: 86400.0
          description: 'For all the solves together. Default: the game''s own limit.'
      additionalProperties: false
    WhatIfSummary:
      type: object
      properties:
        id:
          type: string
        created_at:
          type: string
          format: date-time
          description: When it was accepted.
          example: '2026-03-02T21:04:05.120Z'
        job_id:
          type: string
        job_status:
          type: string
          enum:
          - queued
          - running
          - succeeded
          - failed
          - cancelled
        author:
          type: string
          description: The name of the key that asked for it. Absent for readers.
        note:
          type: string
          description: A planner's. Absent for readers.
        game_id:
          type: string
        min_patrols:
          type: integer
        max_patrols:
          type: integer
      required:
      - created_at
      - game_id
      - id
      - job_id
      - job_status
      - max_patrols
      - min_patrols
    Worth:
      type: object
      properties:
        planned:
          type: number
          description: The defender's value, as solved.
        ordered:
          type: number
          description: With the probabilities that were really drawn, after closures.
        carried_out:
          type: number
          description: With shifts missed, moved, shortened and cancelled as they were.
        if_misses_were_scattered:
          type: number
          description: With as many hours lost, in no pattern.
        if_unreported_were_missed:
          type: number
          description: '`carried_out` takes them to have gone like the reported.'
        no_patrols:
          type: number
        share_kept:
          type: number
          description: Of the gain that was planned over no patrols.
        plans:
          type: array
          description: One for each game. The values above are their means, by nights.
          items:
            $ref: '#/components/schemas/PlanWorth'
      required:
      - carried_out
      - if_misses_were_scattered
      - if_unreported_were_missed
      - no_patrols
      - ordered
      - planned
      - plans
  responses:
    Problem400:
      description: The request cannot be read.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 400
            code: malformed_json
            title: Bad Request
            detail: The body is not JSON. Expecting value at line 3, column 14.
    Problem401:
      description: No key was sent, or it is unknown or revoked.
      headers:
        WWW-Authenticate:
          description: The scheme, `Bearer`.
          schema:
            type: string
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 401
            code: invalid_key
            title: Unauthorized
            detail: This key is unknown, or was revoked.
    Problem403:
      description: The key does not allow this, or a keyless request came from elsewhere.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 403
            code: forbidden
            title: Forbidden
            detail: A reader's key can only list, read and export schedules.
    Problem404:
      description: Nothing has this id.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 404
            code: not_found
            title: Not Found
            detail: There is no game with this id. It may have been deleted.
    Problem409:
      description: A job has not ended, or left no result.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 409
            code: not_ready
            title: Conflict
            detail: 'This game has no result: its job is still running.'
    Problem412:
      description: It has changed since that ETag.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 412
            code: precondition_failed
            title: Precondition Failed
            detail: The sector's settings have changed.
    Problem413:
      description: The body is too large.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 413
            code: content_too_large
            title: Content Too Large
            detail: The body is larger than this route takes.
    Problem414:
      description: The address is too long.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 414
            code: uri_too_long
            title: URI Too Long
            detail: Request Line is too large (9392 > 8190)
    Problem415:
      description: The body's type is not taken here.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 415
            code: unsupported_media_type
            title: Unsupported Media Type
            detail: 'Send the body as Content-Type: application/json.'
    Problem422:
      description: The input is at fault; `errors` says where.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 422
            code: invalid_input
            title: Unprocessable Content
            detail: The request's body has a fault.
            errors:
            - pointer: /targets/3/precinct
              detail: Unknown precinct 'P9'.
    Problem429:
      description: The key has made too many requests, or too much work is waiting. Try again.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 429
            code: queue_full
            title: Too Many Requests
            detail: The solving queue is at its limit of 10,000 waiting jobs. Try again later.
    Problem431:
      description: The headers are too many or too long.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 431
            code: request_header_fields_too_large
            title: Request Header Fields Too Large
            detail: Too many headers.
    Problem503:
      description: The store is down or full. Try again.
      headers:
        Retry-After:
          description: Seconds to wait.
          schema:
            type: integer
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
          example:
            status: 503
            code: store_unavailable
            title: Service Unavailable
            detail: The store is not answering.
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: From `ronda keys create`. `ronda serve` asks for none until the first is created.
