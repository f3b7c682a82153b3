<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
           xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
           xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides"
           xsi:type="TaskPaneApp">
  <Id>97f13241-ec01-4ba3-952a-7460726469f8</Id>
  <Version>1.2.0.0</Version>
  <ProviderName>Sheetsift</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Sheetsift"/>
  <Description DefaultValue="Sort, group, tally, compare and reshape messy data, one formula at a time."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/reference.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Page.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Reference.Url"/>
          </GetStarted>
          <FunctionFile resid="Page.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Sheetsift.Group">
                <Label resid="Name"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Sheetsift.OpenPane">
                  <Label resid="Name"/>
                  <Supertip>
                    <Title resid="Name"/>
                    <Description resid="OpenPane.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Menu" id="Sheetsift.RibbonMenu">
                  <Label resid="Jobs.Label"/>
                  <Supertip><Title resid="Jobs.Label"/><Description resid="Jobs.Tooltip"/></Supertip>
                  <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                  <Items>
                    <Item id="Sheetsift.RibbonMenu.ByExample">
                      <Label resid="ByExample.Label"/>
                      <Supertip><Title resid="ByExample.Label"/><Description resid="ByExample.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openByExample</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Group">
                      <Label resid="Group.Label"/>
                      <Supertip><Title resid="Group.Label"/><Description resid="Group.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openGroup</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Tally">
                      <Label resid="Tally.Label"/>
                      <Supertip><Title resid="Tally.Label"/><Description resid="Tally.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openTally</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.LookUp">
                      <Label resid="LookUp.Label"/>
                      <Supertip><Title resid="LookUp.Label"/><Description resid="LookUp.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openLookUp</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Compare">
                      <Label resid="Compare.Label"/>
                      <Supertip><Title resid="Compare.Label"/><Description resid="Compare.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openCompare</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Reconcile">
                      <Label resid="Reconcile.Label"/>
                      <Supertip><Title resid="Reconcile.Label"/><Description resid="Reconcile.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openReconcile</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Clean">
                      <Label resid="Clean.Label"/>
                      <Supertip><Title resid="Clean.Label"/><Description resid="Clean.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openClean</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Duplicates">
                      <Label resid="Duplicates.Label"/>
                      <Supertip><Title resid="Duplicates.Label"/><Description resid="Duplicates.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openDuplicates</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Filter">
                      <Label resid="Filter.Label"/>
                      <Supertip><Title resid="Filter.Label"/><Description resid="Filter.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openFilter</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Sort">
                      <Label resid="Sort.Label"/>
                      <Supertip><Title resid="Sort.Label"/><Description resid="Sort.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openSort</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Result">
                      <Label resid="Result.Label"/>
                      <Supertip><Title resid="Result.Label"/><Description resid="Result.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openResult</FunctionName></Action>
                    </Item>
                    <Item id="Sheetsift.RibbonMenu.Workbook">
                      <Label resid="Workbook.Label"/>
                      <Supertip><Title resid="Workbook.Label"/><Description resid="Workbook.Tooltip"/></Supertip>
                      <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                      <Action xsi:type="ExecuteFunction"><FunctionName>openWorkbook</FunctionName></Action>
                    </Item>
                  </Items>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Menu" id="Sheetsift.CellMenu">
                <Label resid="Name"/>
                <Supertip><Title resid="Name"/><Description resid="Jobs.Tooltip"/></Supertip>
                <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                <Items>
                  <Item id="Sheetsift.CellMenu.ByExample">
                    <Label resid="ByExample.Label"/>
                    <Supertip><Title resid="ByExample.Label"/><Description resid="ByExample.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openByExample</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Group">
                    <Label resid="Group.Label"/>
                    <Supertip><Title resid="Group.Label"/><Description resid="Group.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openGroup</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Tally">
                    <Label resid="Tally.Label"/>
                    <Supertip><Title resid="Tally.Label"/><Description resid="Tally.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openTally</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.LookUp">
                    <Label resid="LookUp.Label"/>
                    <Supertip><Title resid="LookUp.Label"/><Description resid="LookUp.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openLookUp</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Compare">
                    <Label resid="Compare.Label"/>
                    <Supertip><Title resid="Compare.Label"/><Description resid="Compare.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openCompare</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Reconcile">
                    <Label resid="Reconcile.Label"/>
                    <Supertip><Title resid="Reconcile.Label"/><Description resid="Reconcile.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openReconcile</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Clean">
                    <Label resid="Clean.Label"/>
                    <Supertip><Title resid="Clean.Label"/><Description resid="Clean.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openClean</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Duplicates">
                    <Label resid="Duplicates.Label"/>
                    <Supertip><Title resid="Duplicates.Label"/><Description resid="Duplicates.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openDuplicates</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Filter">
                    <Label resid="Filter.Label"/>
                    <Supertip><Title resid="Filter.Label"/><Description resid="Filter.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openFilter</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Sort">
                    <Label resid="Sort.Label"/>
                    <Supertip><Title resid="Sort.Label"/><Description resid="Sort.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openSort</FunctionName></Action>
                  </Item>
                  <Item id="Sheetsift.CellMenu.Result">
                    <Label resid="Result.Label"/>
                    <Supertip><Title resid="Result.Label"/><Description resid="Result.Tooltip"/></Supertip>
                    <Icon><bt:Image size="16" resid="Icon.16"/><bt:Image size="32" resid="Icon.32"/><bt:Image size="80" resid="Icon.80"/></Icon>
                    <Action xsi:type="ExecuteFunction"><FunctionName>openResult</FunctionName></Action>
                  </Item>
                </Items>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="Reference.Url" DefaultValue="https://localhost:3000/reference.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="SIFT"/>
        <bt:String id="Name" DefaultValue="Sheetsift"/>
        <bt:String id="GetStarted.Title" DefaultValue="Sheetsift is ready"/>
        <bt:String id="Jobs.Label" DefaultValue="Jobs"/>
        <bt:String id="ByExample.Label" DefaultValue="Show the result you want"/>
        <bt:String id="Group.Label" DefaultValue="Group and summarise"/>
        <bt:String id="Tally.Label" DefaultValue="Tally"/>
        <bt:String id="LookUp.Label" DefaultValue="Look up and join"/>
        <bt:String id="Compare.Label" DefaultValue="Compare"/>
        <bt:String id="Reconcile.Label" DefaultValue="Reconcile"/>
        <bt:String id="Clean.Label" DefaultValue="Check and clean"/>
        <bt:String id="Duplicates.Label" DefaultValue="Duplicates"/>
        <bt:String id="Filter.Label" DefaultValue="Filter"/>
        <bt:String id="Sort.Label" DefaultValue="Sort"/>
        <bt:String id="Result.Label" DefaultValue="Edit the selected result"/>
        <bt:String id="Workbook.Label" DefaultValue="This workbook"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="Type =SIFT. in a cell, or choose Sheetsift on the Home tab."/>
        <bt:String id="OpenPane.Tooltip" DefaultValue="Sort, group, tally, compare and reshape the selected data, or look up a SIFT function."/>
        <bt:String id="Jobs.Tooltip" DefaultValue="Open a Sheetsift job on the selected data."/>
        <bt:String id="ByExample.Tooltip" DefaultValue="Type its first rows, and get the steps."/>
        <bt:String id="Group.Tooltip" DefaultValue="Totals by month or by anything, as a list or a pivot."/>
        <bt:String id="Tally.Tooltip" DefaultValue="Count values, multi-select answers or bins."/>
        <bt:String id="LookUp.Tooltip" DefaultValue="Bring columns across from another table, also by similar spelling or date."/>
        <bt:String id="Compare.Tooltip" DefaultValue="What changed, or what is in one list only."/>
        <bt:String id="Reconcile.Tooltip" DefaultValue="Tick a statement against your books."/>
        <bt:String id="Clean.Tooltip" DefaultValue="See what is messy in a table, and get a tidy copy."/>
        <bt:String id="Duplicates.Tooltip" DefaultValue="Find, remove or merge repeats and near-duplicates."/>
        <bt:String id="Filter.Tooltip" DefaultValue="Keep the rows that meet your conditions."/>
        <bt:String id="Sort.Tooltip" DefaultValue="Order mixed numbers, text, versions or dates."/>
        <bt:String id="Result.Tooltip" DefaultValue="Reopen the steps behind a Sheetsift formula."/>
        <bt:String id="Workbook.Tooltip" DefaultValue="List every Sheetsift result, or make a copy for sharing."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
