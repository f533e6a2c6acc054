<kmodule xmlns="http://www.drools.org/xsd/kmodule">
  <kbase name="rules" packages="rules">
    <ksession name="pricing"/>
  </kbase>
</kmodule>
